import { html } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { clamp, followDrag } from '../drag.ts';
import { recall, remember } from '../state/preferences.ts';

/** Where the panes divide at first, in per cent. */
const SPLITS = { across: 56, down: 62 };
type Split = keyof typeof SPLITS;

const STEPS: Readonly<Record<string, number | undefined>> = { ArrowLeft: -2, ArrowUp: -2, ArrowRight: 2, ArrowDown: 2 };

/** The sizes of the three panes, which are remembered from visit to visit. */
export class Panes {
  /** Whether the viewport has the whole editor to itself. */
  enlarged = false;
  /** Whether the canvas lies under the other two panes at full width, as it does anyway on a narrow screen. */
  stacked = recall('stacked') === 'true';
  private readonly splits = { ...SPLITS };
  private readonly changed: () => Promise<unknown>;

  /** @param changed resolves when the change shows */
  constructor(changed: () => Promise<unknown>) {
    this.changed = changed;
    for (const name of ['across', 'down'] as const)
      this.splits[name] = clamp(Number(recall(name)) || SPLITS[name], 20, 90);
  }

  toggleEnlarged(): Promise<unknown> {
    this.enlarged = !this.enlarged;
    return this.changed();
  }

  toggleStacked(): Promise<unknown> {
    this.stacked = !this.stacked;
    remember('stacked', String(this.stacked));
    return this.changed();
  }

  render(canvas: unknown, viewport: unknown, inspector: unknown) {
    const { across, down } = this.splits;
    return html`<main class=${classMap({ enlarged: this.enlarged, stacked: this.stacked })} style="--across:${across}%;--down:${down}%">
      ${canvas}${this.separator('across')}${viewport}${this.separator('down')}${inspector}</main>`;
  }

  private set(name: Split, value: number): void {
    this.splits[name] = clamp(value, 20, 90);
    remember(name, String(this.splits[name]));
    void this.changed();
  }

  private separator(name: Split) {
    const across = name === 'across';
    const drag = (event: PointerEvent) => {
      const start = this.splits[name];
      const { clientWidth, clientHeight } = (event.currentTarget as HTMLElement).parentElement as HTMLElement;
      event.preventDefault();
      followDrag(event, {
        move: (dx, dy) => this.set(name, start + 100 * (across ? dx / clientWidth : dy / clientHeight)),
      });
    };
    const key = ({ key }: KeyboardEvent) => STEPS[key] && this.set(name, this.splits[name] + STEPS[key]);
    return html`<div class=${name} role="separator" tabindex="0" aria-label="Resize the panes ${name}"
      aria-orientation=${across ? 'vertical' : 'horizontal'} aria-valuenow=${Math.round(this.splits[name])}
      @pointerdown=${drag} @keydown=${key} @dblclick=${() => this.set(name, SPLITS[name])}></div>`;
  }
}
