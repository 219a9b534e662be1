import { html, LitElement, nothing, render } from 'lit';
import { own, subgraphName } from '../../src/graph/document.ts';
import { moveNodes } from '../../src/graph/edits.ts';
import { followDrag } from '../drag.ts';
import type { Workbench } from '../state/workbench.ts';
import { sharedStyles } from '../theme.ts';
import { annotationBoxes, annotationsView } from './annotations.ts';
import { boxesOf } from './arrange.ts';
import { type Box, boundsOf, boxStyle, contains, overlap, type Position } from './metrics.ts';
import { minimap, socketTip, wiresView } from './overlays.ts';
import { canvasStyles } from './styles.ts';
import { Surface, wireEndOf } from './surface.ts';
import { type WireEnd, WireFlow } from './wire-flow.ts';

/** The detail of the `search` event: where a new node is wanted, and the wire that it should take. */
export interface SearchRequest {
  readonly at: Position;
  readonly wire?: WireEnd;
}

const nodeIdOf = (event: Event) => (event.target as Element).closest<HTMLElement>('[data-node]')?.dataset.node;

/** The graph in view: nodes, wires, frames and notes. */
export class Canvas extends LitElement {
  static override properties = { workbench: { attribute: false } };
  static override styles = [sharedStyles, canvasStyles];

  workbench!: Workbench;
  private surface!: Surface;
  private flow!: WireFlow;
  private frame = 0;
  private band: Box | undefined;
  private hovered: WireEnd | undefined;
  private pointer: PointerEvent | undefined;
  private shownPath = '';

  /** Where a new node goes: under the pointer, or in the middle when the pointer is elsewhere. */
  get insertionPoint(): Position {
    const { x, y, width, height } = this.surface.view;
    return this.pointer
      ? this.surface.toGraph(this.pointer)
      : [Math.round(x + width / 2 - 100), Math.round(y + height / 3)];
  }

  override focus(): void {
    this.element('.area').focus({ preventScroll: true });
  }

  /** Brings these nodes into view; with none, the whole graph. */
  fit(ids: Iterable<string> = []): void {
    const boxes = boxesOf(this.workbench);
    const chosen = [...ids].flatMap((id) => boxes.get(id) ?? []);
    const all = [...boxes.values(), ...annotationBoxes(this.workbench.graph)];
    const { x, y, width, height } = boundsOf(chosen.length > 0 ? chosen : all, 32);
    this.surface.centerOn(
      [x + width / 2, y + height / 2],
      Math.min(1, this.clientWidth / width, this.clientHeight / height),
    );
  }

  zoomBy(factor: number): void {
    const { x, y, width, height } = this.surface.view;
    this.surface.centerOn([x + width / 2, y + height / 2], this.surface.zoom * factor);
  }

  /** @returns whether there was a wire in hand */
  cancelWire(): boolean {
    const held = this.flow.getPickedSocket() !== undefined;
    this.flow.cancel();
    this.surface.connections.drop();
    return held;
  }

  search(request: SearchRequest = { at: this.insertionPoint }): void {
    this.dispatchEvent(new CustomEvent('search', { detail: request }));
  }

  override render() {
    const track = (event: PointerEvent) => {
      this.pointer = event.type === 'pointerleave' ? undefined : event;
    };
    const press = { handleEvent: (event: PointerEvent) => this.press(event), capture: true };
    return html`<div class="area" tabindex="0" role="application" aria-label="Graph canvas"
      @pointerdown=${press} @pointermove=${track} @pointerleave=${track} @dblclick=${this.doubleClick}
      @pointerover=${this.hover} @focusin=${this.hover} @keydown=${this.key} @keyup=${this.key}
      @contextmenu=${(event: Event) => event.preventDefault()}></div><div class="overlay"></div>`;
  }

  override firstUpdated(): void {
    const { workbench, redraw } = this;
    const droppedOnNothing = (wire: WireEnd) => this.pointer && this.search({ at: this.insertionPoint, wire });
    this.flow = new WireFlow(workbench, { changed: redraw, droppedOnNothing });
    this.surface = new Surface(this.element('.area'), workbench, this.flow, redraw);
    workbench.plugin.addPipe((signal) => {
      if (signal.type === 'viewupdated') redraw();
      return signal;
    });
    workbench.subscribe(({ type }) => {
      const path = JSON.stringify(workbench.plugin.path);
      if (type === 'opened' || path !== this.shownPath) this.fit();
      this.shownPath = path;
      redraw();
    });
    new ResizeObserver(redraw).observe(this);
  }

  /** Ends the listeners that Rete keeps on the window. */
  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.surface.plugin.destroy();
  }

  private element(selector: string): HTMLElement {
    return this.renderRoot.querySelector(selector) as HTMLElement;
  }

  private readonly redraw = (): void => {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.draw();
    });
  };

  private draw(): void {
    const { workbench, surface, flow, band, hovered } = this;
    const { view } = surface;
    const boxes = boxesOf(workbench);
    const { x, y } = surface.plugin.area.pointer;
    const focused = this.shadowRoot?.activeElement;
    surface.draw(boxes, view);
    // Keys keep working when the node that had the focus is deleted or leaves the view.
    if (focused && !focused.isConnected) this.focus();
    render(
      [
        (['frames', 'notes'] as const).map((kind) => annotationsView(workbench, kind, boxes, () => surface.zoom)),
        wiresView(workbench, flow, [x, y]),
        band ? html`<div class="band" style=${boxStyle(band)}></div>` : nothing,
      ],
      surface.underlay,
    );
    const all = [...boxes.values()];
    render(
      [
        all.length === 0 || !workbench.canUndo
          ? html`<p class="hint ${all.length > 0 ? 'aside' : ''}">Double-click to add a node, or drop a file of points anywhere.</p>`
          : nothing,
        all.every((box) => contains(view, box)) ? nothing : minimap(all, view, (at) => surface.centerOn(at)),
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

  private press(event: PointerEvent): void {
    const id = nodeIdOf(event);
    const target = event.target as Element;
    this.pointer = event;
    if (target.closest('rg-control, button, .annotation, .messages')) return;
    this.focus();
    if (wireEndOf(target) || this.flow.getPickedSocket()) return;
    if (id !== undefined && event.button === 0) this.dragNodes(event, id);
    else if (!this.surface.pans(event)) this.dragBand(event);
  }

  private dragNodes(event: PointerEvent, id: string): void {
    const { workbench, surface } = this;
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    const wasSelected = workbench.selection.has(id);
    if (!wasSelected) workbench.select(adding ? [...workbench.selection, id] : [id]);
    const { graph, selection } = workbench;
    followDrag(event, {
      move: (dx, dy) =>
        workbench.edit(() => moveNodes(graph, selection, dx / surface.zoom, dy / surface.zoom), { gesture: event }),
      end: (moved) => {
        // The press gave the node the focus, where Tab would move on instead of searching.
        this.focus();
        if (!moved && wasSelected) workbench.select(adding ? [...selection].filter((other) => other !== id) : [id]);
      },
    });
  }

  private dragBand(event: PointerEvent): void {
    const { workbench, surface } = this;
    const kept = event.shiftKey ? [...workbench.selection] : [];
    const corner = (at: PointerEvent) => {
      const [x, y] = surface.toGraph(at);
      return { x, y, width: 0, height: 0 };
    };
    const start = corner(event);
    workbench.select(kept);
    followDrag(event, {
      move: (_dx, _dy, moved) => {
        const band = boundsOf([start, corner(moved)]);
        this.band = band;
        workbench.select([...kept, ...[...boxesOf(workbench)].flatMap(([id, box]) => (overlap(box, band) ? id : []))]);
      },
      end: () => {
        this.band = undefined;
        this.redraw();
      },
    });
  }

  private doubleClick(event: MouseEvent): void {
    const { workbench } = this;
    const id = nodeIdOf(event);
    if (id === undefined) this.search({ at: this.surface.toGraph(event) });
    else if (subgraphName(own(workbench.graph.nodes, id)?.type ?? '') !== undefined)
      workbench.enter([...workbench.plugin.path, id]);
  }

  /** Enter selects the focused node, S steps through its sockets, and Enter on two sockets in turn wires them. */
  private key(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (!target.matches('.area, .node, .socket')) return;
    if (event.key === ' ') this.surface.panning = event.type === 'keydown';
    const id = nodeIdOf(event);
    if (event.type === 'keydown' && event.key === 'Enter' && id === undefined)
      target.querySelector<HTMLElement>('.node')?.focus({ preventScroll: true });
    if (event.type !== 'keydown' || id === undefined || event.ctrlKey || event.metaKey) return;
    const socket = wireEndOf(target);
    if (event.key === 'Enter' && socket) void this.flow.pick({ socket, event: 'down' });
    else if (event.key === 'Enter') this.workbench.select(event.shiftKey ? [...this.workbench.selection, id] : [id]);
    else if (event.key === 's') {
      const sockets = [...(target.closest('.node')?.querySelectorAll<HTMLElement>('.socket') ?? [])];
      sockets[(sockets.indexOf(target) + 1) % sockets.length]?.focus({ preventScroll: true });
    }
  }
}

customElements.define('rg-canvas', Canvas);
