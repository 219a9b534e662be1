import { css, html, nothing, svg } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Projection } from '../../src/formats/picture/camera.ts';
import { subtract } from '../../src/geometry/algebra/vector.ts';
import { formatPoint } from '../../src/geometry/errors.ts';
import type { Workbench } from '../state/workbench.ts';
import { type BoundHandle, type Grip, gripsOf, tangentsAt } from './grips.ts';
import { ARROW_KEYS } from './navigation.ts';
import { carryTangent } from './slide.ts';
import { writeBack } from './write-back.ts';

/** One drag, or one run of arrow keys: one undo step. */
interface Gesture {
  readonly grip: Grip;
  tangents: readonly BoundHandle[];
  readonly start?: readonly [number, number];
  moved?: boolean;
}

export const handleStyles = css`
  .stems { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none; }
  .stems line { stroke: var(--rg-muted); stroke-dasharray: 3 3; }
  .grip { all: unset; position: absolute; left: -12px; top: -12px; width: 24px; height: 24px; display: grid;
    place-items: center; cursor: grab; touch-action: none; border-radius: 50%; }
  .grip::after { content: ''; width: 7px; height: 7px; border: 2px solid var(--color); border-radius: 50%;
    background: var(--rg-viewport); }
  .grip.tip::after { border-radius: 1px; width: 6px; height: 6px; rotate: 45deg; }
  .grip.plane::after { border-radius: 2px; }
  .grip:hover::after, .grip:focus::after { background: var(--color); scale: 1.25; }
  .grip:focus-visible { outline: 2px solid var(--rg-accent); outline-offset: -2px; }
  .grip.selected { z-index: 1; }
  .grip:active { cursor: grabbing; }
`;

/** The drag handles, as buttons over the picture: they take focus and keys, and need no WebGL. */
export class HandleLayer {
  private readonly workbench: Workbench;
  private handles: readonly BoundHandle[] = [];
  private gesture: Gesture | undefined;

  constructor(workbench: Workbench) {
    this.workbench = workbench;
  }

  render(handles: readonly BoundHandle[], projection: Projection, colorOf: (id: string) => string) {
    this.handles = handles;
    const { width, height } = projection.size;
    const placed = handles
      .flatMap((handle) => gripsOf(handle, projection))
      .map((grip) => ({ grip, at: projection.project(grip.at), from: grip.from && projection.project(grip.from) }))
      .filter(
        ({ grip, at: [x, y] }) => grip.key === this.gesture?.grip.key || (x > 0 && x < width && y > 0 && y < height),
      );
    const stems = placed.map(({ at, from }) =>
      from ? svg`<line x1=${from[0]} y1=${from[1]} x2=${at[0]} y2=${at[1]} />` : nothing,
    );
    const button = ({ grip, at }: (typeof placed)[number]) => html`<button
      class="grip ${grip.look} ${this.workbench.selection.has(grip.handle.node) ? 'selected' : ''}"
      style=${styleMap({ translate: `${at[0]}px ${at[1]}px`, '--color': colorOf(grip.handle.node) })}
      aria-label="Move ${grip.label}"
      title="${grip.label} ${formatPoint(grip.handle.value)}"
      @pointerdown=${(event: PointerEvent) => this.press(event, grip)}
      @pointermove=${(event: PointerEvent) => this.drag(event)}
      @lostpointercapture=${() => this.release()}
      @keydown=${(event: KeyboardEvent) => this.nudge(event, grip)}
      @blur=${() => this.gesture?.start || this.release()}
    ></button>`;
    return html`<svg class="stems" aria-hidden="true">${stems}</svg>${repeat(placed, ({ grip }) => grip.key, button)}`;
  }

  private begin(grip: Grip, start?: Gesture['start']): Gesture {
    const { handle } = grip;
    const tangents = handle.kind === 'point' ? tangentsAt(handle, this.handles) : [];
    return { grip, tangents, start };
  }

  private press(event: PointerEvent, grip: Grip): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.gesture = this.begin(grip, [event.clientX, event.clientY]);
  }

  private drag({ clientX, clientY }: PointerEvent): void {
    const { gesture } = this;
    if (!gesture?.start) return;
    const [dx, dy] = [clientX - gesture.start[0], clientY - gesture.start[1]];
    gesture.moved ||= Math.hypot(dx, dy) > 2;
    if (gesture.moved) this.move(gesture, gesture.grip, dx, dy);
  }

  private release(): void {
    if (this.gesture?.start && !this.gesture.moved) this.workbench.select([this.gesture.grip.handle.node]);
    this.gesture = undefined;
  }

  private nudge(event: KeyboardEvent, grip: Grip): void {
    const direction = ARROW_KEYS[event.key];
    if (!direction) return;
    event.preventDefault();
    event.stopPropagation();
    const pixels = event.shiftKey ? 20 : 2;
    this.gesture ??= this.begin(grip);
    this.move(this.gesture, grip, pixels * direction[0], pixels * direction[1]);
  }

  private move(gesture: Gesture, { handle, moved }: Grip, dx: number, dy: number): void {
    const value = moved(dx, dy);
    gesture.tangents = gesture.tangents.map((tangent) => ({
      ...tangent,
      value: carryTangent(tangent.on ?? [], subtract(value, tangent.about ?? []), tangent.value),
    }));
    writeBack(this.workbench, [{ ...handle, value }, ...gesture.tangents], gesture);
  }
}
