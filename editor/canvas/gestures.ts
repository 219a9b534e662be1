import {
  type AnnotationKey,
  annotationsOf,
  type Items,
  isFrame,
  moveItems,
  withContents,
} from '../../src/graph/annotations.ts';
import { type Box, boundsOf, contains, overlap, spot } from '../../src/graph/box.ts';
import { type Edge, own, subgraphName } from '../../src/graph/document.ts';
import { type DragHandlers, followDrag } from '../drag.ts';
import type { Workbench } from '../state/workbench.ts';
import type { Canvas } from './canvas.ts';
import { EdgePan } from './edge-pan.ts';
import { portsBetween, splice } from './ports.ts';
import { nodeIdOf, type Surface, wireEndOf } from './surface.ts';
import type { WireFlow } from './wire-flow.ts';
import { wireAt } from './wires.ts';

/** How long a finger rests before it means a menu or a selection box, in ms. */
const HOLD = 450;

const annotationKeyOf = (target: Element) =>
  target.closest<HTMLElement>('[data-annotation]')?.dataset.annotation as AnnotationKey | undefined;

const toggled = <T>(set: ReadonlySet<T>, item: T | undefined) =>
  item === undefined ? set : set.has(item) ? [...set].filter((other) => other !== item) : [...set, item];

/** What the mouse, a pen and fingers do on the canvas, apart from the panning, zooming and wiring that Rete does. */
export class Gestures {
  /** The selection box being drawn. */
  band: Box | undefined;
  /** The wire under the pointer, or the one that the dragged node would go into. */
  marked: Edge | undefined;
  private readonly canvas: Canvas;
  private readonly workbench: Workbench;
  private readonly surface: Surface;
  private readonly flow: WireFlow;

  constructor(canvas: Canvas, surface: Surface, flow: WireFlow) {
    this.canvas = canvas;
    this.workbench = canvas.workbench;
    this.surface = surface;
    this.flow = flow;
  }

  hover(event: PointerEvent): void {
    if (event.buttons !== 0) return;
    const bare = event.type === 'pointermove' && !this.flow.getPickedSocket() && nodeIdOf(event.target) === undefined;
    this.mark(bare ? this.edgeAt(event) : undefined);
  }

  press(event: PointerEvent): void {
    const target = event.target as Element;
    if (!event.isPrimary || target.matches('textarea:focus') || event.composedPath().some(isDialog)) return;
    const secondary = event.button === 2;
    if (!secondary && target.closest('rg-control, button, .corner, .messages')) return;
    this.canvas.focus();
    if (wireEndOf(target)) return void this.carry(event, { move: () => this.canvas.redraw() });
    if (this.flow.getPickedSocket()) return;
    if (secondary) followDrag(event, { move: () => {}, end: (moved) => moved || this.openMenu(event, target) });
    else if (event.button !== 0 || this.surface.panning) return;
    else if (target.closest('[data-node], [data-annotation]')) this.dragItems(event, target);
    else this.dragOnNothing(event, target);
  }

  doubleClick(event: MouseEvent): void {
    const { workbench, canvas } = this;
    const target = event.target as Element;
    const [id, key] = [nodeIdOf(target), annotationKeyOf(target)];
    if (target.closest('button, textarea, .messages')) return;
    if (key) canvas.write(key);
    else if (id === undefined) canvas.search({ at: this.surface.toGraph(event), into: this.edgeAt(event) });
    else if (subgraphName(own(workbench.graph.nodes, id)?.type ?? '') !== undefined)
      workbench.enter([...workbench.plugin.path, id]);
    else if (this.surface.zoom < 1) canvas.fit([id]);
  }

  /** Follows a drag that pans the canvas when it is held against an edge. */
  private carry(event: PointerEvent, { move, end }: DragHandlers): void {
    const edge = new EdgePan(this.surface, (pointer) => move(0, 0, pointer));
    followDrag(event, {
      move: (dx, dy, pointer) => {
        edge.follow(pointer);
        move(dx, dy, pointer);
      },
      end: (moved, last) => {
        edge.stop();
        end?.(moved, last);
      },
    });
  }

  private edgeAt(event: MouseEvent, pixels = 7): Edge | undefined {
    return wireAt(this.canvas.wires, this.surface.toGraph(event), pixels / this.surface.zoom)?.edge;
  }

  private mark(edge: Edge | undefined): void {
    if (edge !== this.marked) this.canvas.redraw();
    this.marked = edge;
  }

  private isSelected(target: Element): boolean {
    const [id, key] = [nodeIdOf(target), annotationKeyOf(target)];
    const { nodes, annotations } = this.workbench.items;
    return id === undefined ? key !== undefined && annotations.has(key) : nodes.has(id);
  }

  /** Selects just the item that an element belongs to, or with `toggle`, adds or removes it. */
  private choose(target: Element, toggle = false): void {
    const { nodes, annotations }: Items = toggle ? this.workbench.items : { nodes: new Set(), annotations: new Set() };
    this.workbench.select(toggled(nodes, nodeIdOf(target)), toggled(annotations, annotationKeyOf(target)));
  }

  private openMenu(event: PointerEvent, target: Element): void {
    const onItem = target.closest('[data-node], [data-annotation]') !== null;
    if (onItem && !this.isSelected(target)) this.choose(target);
    // Otherwise lifting the finger may count as a tap, which closes the menu again.
    if (event.pointerType === 'touch')
      target.addEventListener('touchend', (end) => end.preventDefault(), { once: true });
    this.canvas.openMenu({
      screen: [event.clientX + 2, event.clientY + 2],
      at: this.surface.toGraph(event),
      subject: onItem ? 'selection' : (this.edgeAt(event, event.pointerType === 'touch' ? 14 : 7) ?? 'canvas'),
      input: target.closest<HTMLElement>('[data-input]')?.dataset.input,
    });
  }

  private dragItems(event: PointerEvent, target: Element): void {
    const { workbench, surface, canvas } = this;
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    const wasSelected = this.isSelected(target);
    if (!wasSelected) this.choose(target, adding);
    const { graph } = workbench;
    const items = withContents(graph, canvas.boxes, workbench.items);
    const [id] = items.nodes;
    const alone = items.nodes.size === 1 && items.annotations.size === 0;
    const loose = alone && !canvas.wires.some(({ edge }) => edge.from.node === id || edge.to.node === id);
    const info = loose ? workbench.plugin.catalog.node(graph.nodes[id].type) : undefined;
    const start = surface.toGraph(event);
    this.carry(event, {
      move: (_dx, _dy, moved) => {
        const [x, y] = surface.toGraph(moved);
        workbench.edit(() => moveItems(graph, items, x - start[0], y - start[1]), { gesture: event });
        const edge = info && !moved.altKey ? this.edgeAt(moved, 16) : undefined;
        this.mark(info && edge && portsBetween(workbench, edge, info) ? edge : undefined);
      },
      end: (moved, last) => {
        const { marked } = this;
        this.mark(undefined);
        // The press gave the node the focus, where Tab would move on instead of searching.
        canvas.focus();
        if (moved && marked) workbench.edit((now) => splice(workbench, now, marked, id), { gesture: event });
        if (moved) return;
        if (isHold(event, last)) this.openMenu(event, target);
        else if (wasSelected) this.choose(target, adding);
      },
    });
  }

  /** A mouse draws a selection box. A finger pans, unless it rests first. */
  private dragOnNothing(event: PointerEvent, target: Element): void {
    const { workbench, surface, canvas } = this;
    const touch = event.pointerType === 'touch';
    const kept = event.shiftKey ? workbench.items : { nodes: [], annotations: [] };
    const start = spot(surface.toGraph(event));
    let selects = touch ? undefined : true;
    followDrag(event, {
      move: (_dx, _dy, moved) => {
        selects ??= isHold(event, moved);
        surface.pinned = selects;
        if (!selects) return;
        const band = boundsOf([start, spot(surface.toGraph(moved))]);
        const caught = [...annotationsOf(workbench.graph)].filter(([key, box]) =>
          (isFrame(key) ? contains : overlap)(band, box),
        );
        this.band = band;
        workbench.select(
          [...kept.nodes, ...[...canvas.boxes].flatMap(([id, box]) => (overlap(box, band) ? id : []))],
          [...kept.annotations, ...caught.map(([key]) => key)],
        );
      },
      end: (moved, last) => {
        this.band = undefined;
        surface.pinned = false;
        canvas.redraw();
        if (moved) return;
        if (isHold(event, last)) this.openMenu(event, target);
        else workbench.select(kept.nodes, kept.annotations);
      },
    });
  }
}

const isDialog = (target: EventTarget) => target instanceof HTMLDialogElement;

const isHold = (down: PointerEvent, now: PointerEvent) =>
  down.pointerType !== 'mouse' && now.type !== 'pointercancel' && now.timeStamp - down.timeStamp >= HOLD;
