import { html, LitElement, nothing, render } from 'lit';
import { type AnnotationKey, annotationsOf } from '../../src/graph/annotations.ts';
import { type Box, boundsOf, contains, middleOf, overlap, type Position } from '../../src/graph/box.ts';
import type { Edge } from '../../src/graph/document.ts';
import type { Control } from '../controls/control.ts';
import { clamp } from '../drag.ts';
import type { Workbench, WorkbenchEvent } from '../state/workbench.ts';
import { sharedStyles, type Theme } from '../theme.ts';
import { annotationsView } from './annotations.ts';
import { boxesOf } from './arrange.ts';
import { Gestures } from './gestures.ts';
import { canvasKey } from './keys.ts';
import { boxStyle, GAP, NODE_WIDTH } from './metrics.ts';
import { hint, minimap, socketTip } from './overlays.ts';
import { canvasStyles } from './styles.ts';
import { nodeIdOf, Surface, wireEndOf } from './surface.ts';
import { type WireEnd, WireFlow } from './wire-flow.ts';
import { locate, type Wire, wiresOf, wiresView } from './wires.ts';

/** The detail of the `search` event: where a new node is wanted, and the wire that it should take or go into. */
export interface SearchRequest {
  readonly at: Position;
  readonly wire?: WireEnd;
  readonly into?: Edge;
}

/** The detail of the `menu` event. */
export interface MenuRequest {
  readonly screen: Position;
  readonly at: Position;
  readonly subject: 'canvas' | 'selection' | Edge;
  /** The input under the pointer. */
  readonly input?: string;
}

/** The graph in view: nodes, wires, frames and notes. */
export class Canvas extends LitElement {
  static override properties = { workbench: { attribute: false }, theme: {} };
  static override styles = [sharedStyles, canvasStyles];

  workbench!: Workbench;
  theme: Theme = 'light';
  private surface!: Surface;
  private flow!: WireFlow;
  private gestures!: Gestures;
  private frame = 0;
  private measured: { boxes?: Map<string, Box>; wires?: Wire[] } = {};
  private hovered: WireEnd | undefined;
  private pointer: PointerEvent | undefined;
  private shownPath: readonly string[] = [];
  /** How each graph on the way to the one in view was seen. */
  private readonly outerViews: (readonly [Position, number])[] = [];

  get boxes(): ReadonlyMap<string, Box> {
    this.measured.boxes ??= boxesOf(this.workbench);
    return this.measured.boxes;
  }

  get wires(): readonly Wire[] {
    this.measured.wires ??= wiresOf(this.workbench);
    return this.measured.wires;
  }

  /** Where a new node goes: under the pointer; when that is elsewhere, after the selected node or in the middle. */
  get insertionPoint(): Position {
    if (this.pointer) return this.surface.toGraph(this.pointer);
    const selected = this.boxes.get([...this.workbench.selection].at(-1) ?? '');
    const { x, y, width, height } = this.surface.view;
    if (selected) return [selected.x + NODE_WIDTH + GAP[0], selected.y];
    return [Math.round(x + (width - NODE_WIDTH) / 2), Math.round(y + height / 3)];
  }

  override focus(): void {
    this.element('.area').focus({ preventScroll: true });
  }

  /** Gives a node the focus, wherever it is. */
  focusNode(id: string): void {
    const box = this.boxes.get(id);
    if (box && !this.surface.detailed) this.surface.centerOn(middleOf(box), 1);
    this.reveal([id]);
    this.draw();
    this.surface.elementOf(id)?.focus({ preventScroll: true });
  }

  /** Starts editing the text of a frame or note. */
  write(key: AnnotationKey): void {
    this.draw();
    const field = this.element(`[data-annotation="${key}"] textarea`) as HTMLTextAreaElement | null;
    field?.focus({ preventScroll: true });
    field?.select();
  }

  controlOf(id: string, input: string): Control | undefined {
    const controls = this.surface.elementOf(id)?.querySelectorAll<Control>('rg-control') ?? [];
    return [...controls].find((control) => control.input === input);
  }

  /** Brings these nodes into view; with none, the whole graph. */
  fit(ids: Iterable<string> = []): void {
    const chosen = this.boxesOf(ids);
    const bounds = boundsOf(chosen.length > 0 ? chosen : this.everything, 32);
    const zoom = Math.min(1, this.clientWidth / bounds.width, this.clientHeight / bounds.height);
    this.surface.centerOn(middleOf(bounds), zoom);
  }

  /** Pans no further than it takes to show these nodes. */
  reveal(ids: Iterable<string>): void {
    const [chosen, { view }] = [this.boxesOf(ids), this.surface];
    if (chosen.every((box) => contains(view, box))) return;
    const { x, y, width, height } = boundsOf(chosen, 24);
    const [left, top] = [clamp(view.x, x + width - view.width, x), clamp(view.y, y + height - view.height, y)];
    this.surface.centerOn(middleOf({ ...view, x: left, y: top }));
  }

  /** The first place for a box, at or below where it is, that no node takes. */
  roomFor(box: Box): Box {
    const room = { ...box };
    for (const other of [...this.boxes.values()].sort((a, b) => a.y - b.y))
      if (overlap(room, other)) room.y = other.y + other.height + GAP[1];
    return room;
  }

  zoomBy(factor: number): void {
    this.surface.centerOn(middleOf(this.surface.view), this.surface.zoom * factor);
  }

  /** @returns whether there was a wire in hand */
  cancelWire(): boolean {
    const held = this.flow.getPickedSocket() !== undefined;
    this.flow.cancel();
    this.surface.connections.drop();
    return held;
  }

  /** Opens the node search; with a wire in hand, for nodes that take it. */
  search(request?: SearchRequest): void {
    const wire = this.flow.getPickedSocket();
    const socket = wire && !this.pointer ? locate(this.workbench, wire)?.at : undefined;
    const beside: Position | undefined = socket && [socket[0] + (wire?.side === 'input' ? -1 : 1) * GAP[0], socket[1]];
    this.cancelWire();
    this.dispatchEvent(new CustomEvent('search', { detail: request ?? { at: beside ?? this.insertionPoint, wire } }));
  }

  /** Opens the context menu; by default, for the selection. */
  openMenu(request?: MenuRequest): void {
    const at = this.insertionPoint;
    const subject = this.workbench.hasSelection ? 'selection' : 'canvas';
    this.dispatchEvent(new CustomEvent('menu', { detail: request ?? { at, screen: this.toScreen(at), subject } }));
  }

  toScreen(at: Position): Position {
    const [[x, y], { left, top }] = [this.surface.toPane(at), this.getBoundingClientRect()];
    return [left + x, top + y];
  }

  readonly redraw = (): void => {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.draw();
    });
  };

  override render() {
    const track = (event: PointerEvent) => {
      this.pointer = event.type === 'pointerleave' ? undefined : event;
      if (event.type === 'pointerdown') this.gestures.press(event);
      else this.gestures.hover(event);
    };
    const key = (event: KeyboardEvent) => canvasKey(event, this, this.surface, this.flow);
    const ownMenu = (event: Event) =>
      (event.composedPath()[0] as Element).matches('textarea') || event.preventDefault();
    return html`<div class="area" tabindex="0" role="application" aria-label="Graph canvas"
      @pointerdown=${{ handleEvent: track, capture: true }} @pointermove=${track} @pointerleave=${track}
      @dblclick=${(event: MouseEvent) => this.gestures.doubleClick(event)} @pointerover=${this.hover} @focusin=${this.hover}
      @keydown=${key} @keyup=${key} @contextmenu=${ownMenu}></div><div class="overlay"></div>`;
  }

  override firstUpdated(): void {
    const { workbench, redraw } = this;
    this.flow = new WireFlow(workbench, {
      changed: redraw,
      nodeUnderPointer: () => this.nodeUnderPointer(),
      droppedOnNothing: (wire) => this.pointer && this.search({ at: this.insertionPoint, wire }),
    });
    this.surface = new Surface(this.element('.area'), workbench, this.flow, redraw);
    this.gestures = new Gestures(this, this.surface, this.flow);
    workbench.plugin.addPipe((signal) => {
      if (signal.type !== 'viewupdated') return signal;
      this.measured = {};
      redraw();
      return signal;
    });
    workbench.subscribe((event) => this.follow(event));
  }

  override updated(): void {
    this.redraw();
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.surface.dispose();
  }

  private get everything(): Box[] {
    return [...this.boxes.values(), ...annotationsOf(this.workbench.graph).values()];
  }

  private boxesOf(ids: Iterable<string>): Box[] {
    return [...ids].flatMap((id) => this.boxes.get(id) ?? []);
  }

  private element(selector: string): HTMLElement {
    return this.renderRoot.querySelector(selector) as HTMLElement;
  }

  private nodeUnderPointer(): string | undefined {
    const { pointer, shadowRoot } = this;
    return pointer && nodeIdOf(shadowRoot?.elementFromPoint(pointer.clientX, pointer.clientY) ?? null);
  }

  private follow({ type }: WorkbenchEvent): void {
    const { surface, workbench, shownPath, outerViews } = this;
    const { path } = workbench.plugin;
    if (type === 'document') this.measured = {};
    if (type === 'opened') this.fit();
    else if (type === 'selection' && workbench.selection.size === 1) {
      if (!this.boxesOf(workbench.selection).some((box) => overlap(box, surface.view)))
        this.reveal(workbench.selection);
    } else if (type === 'document' && path.join('/') !== shownPath.join('/')) {
      outerViews[shownPath.length] = [middleOf(surface.view), surface.zoom];
      const outer = path.every((id, depth) => id === shownPath[depth]) ? outerViews[path.length] : undefined;
      if (outer) surface.centerOn(...outer);
      else this.fit();
      this.shownPath = path;
    }
    this.redraw();
  }

  private draw(): void {
    const { workbench, surface, flow, hovered, everything } = this;
    const { band, marked } = this.gestures;
    const { view } = surface;
    const focused = this.shadowRoot?.activeElement;
    surface.draw(this.boxes, this.theme);
    const aimedAt = hovered && locate(workbench, hovered)?.at;
    render(
      [
        annotationsView(workbench, () => surface.zoom),
        wiresView(workbench, this.wires, {
          flow,
          pointer: aimedAt ?? (this.pointer && surface.toGraph(this.pointer)),
          marked,
        }),
        band ? html`<div class="band" style=${boxStyle(band)}></div>` : nothing,
      ],
      surface.underlay,
    );
    // Keys keep working when what had the focus is deleted or leaves the view.
    if (focused && !focused.isConnected) this.focus();
    render(
      [
        hint(workbench, everything.length === 0),
        everything.every((box) => contains(view, box))
          ? nothing
          : minimap(everything, view, (at) => {
              surface.centerOn(at);
              this.focus();
            }),
        hovered ? socketTip(workbench, flow, hovered, (at) => surface.toPane(at)) : nothing,
      ],
      this.element('.overlay'),
    );
  }

  private hover(event: Event): void {
    const end = wireEndOf(event.target);
    if (end || this.hovered) this.redraw();
    this.hovered = end;
  }
}

customElements.define('rg-canvas', Canvas);
