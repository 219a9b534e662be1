import { nothing, render } from 'lit';
import { type Area2D, AreaPlugin, Drag } from 'rete-area-plugin';
import { ConnectionPlugin, type SocketData } from 'rete-connection-plugin';
import { type Box, overlap, type Position } from '../../src/graph/box.ts';
import type { GeometrySchemes } from '../../src/plugin/schemes.ts';
import { clamp } from '../drag.ts';
import type { Workbench } from '../state/workbench.ts';
import type { Theme } from '../theme.ts';
import { causesOf, type NodeLook, nodeView } from './node-view.ts';
import type { WireEnd, WireFlow } from './wire-flow.ts';

type SocketSignal = { type: 'render'; data: SocketData } | { type: 'rendered'; data: SocketData };

interface Drawn {
  readonly causes: readonly unknown[];
  readonly sockets: readonly HTMLElement[];
}

const ZOOM_RANGE = [0.02, 2.5] as const;
/** Below this zoom, no title could be read. */
const TITLE_ZOOM = 0.13;
const DETAIL_ZOOM = 0.35;
/** Below this zoom, titles are drawn larger, to stay readable. */
const DISTANT_ZOOM = 0.6;

export const nodeIdOf = (target: EventTarget | null): string | undefined =>
  (target as Element | null)?.closest<HTMLElement>('[data-node]')?.dataset.node;

export function wireEndOf(target: EventTarget | null): WireEnd | undefined {
  if (!(target instanceof HTMLElement) || !target.dataset.side) return undefined;
  return {
    nodeId: nodeIdOf(target) ?? '',
    side: target.dataset.side as WireEnd['side'],
    key: target.dataset.port ?? '',
  };
}

/** Rete's area and connection plugins, with a renderer that draws only the nodes in or near the view. */
export class Surface {
  readonly plugin: AreaPlugin<GeometrySchemes, SocketSignal>;
  readonly connections = new ConnectionPlugin<GeometrySchemes, Area2D<GeometrySchemes> | SocketSignal>();
  /** For what lies under the nodes, in the graph's coordinates. */
  readonly underlay = document.createElement('div');
  /** Whether a drag with the main button pans, as it does while Space is held. */
  panning = false;
  /** Whether the drag under way has turned out to be something other than a pan. */
  pinned = false;
  private readonly workbench: Workbench;
  private readonly flow: WireFlow;
  private readonly resizing: ResizeObserver;
  private size: Position | undefined;
  /** The elements that hold a drawn node. */
  private drawn = new Map<HTMLElement, Drawn>();

  constructor(container: HTMLElement, workbench: Workbench, flow: WireFlow, changed: () => void) {
    this.workbench = workbench;
    this.flow = flow;
    this.plugin = new AreaPlugin(container);
    const { area } = this.plugin;
    area.content.add(this.underlay);
    area.setDragHandler(new Drag({ down: (event) => this.pans(event), move: () => !this.pinned }));
    this.plugin.addPipe((signal) => {
      if (signal.type === 'zoom') {
        const zoom = clamp(signal.data.zoom, ...ZOOM_RANGE);
        return signal.data.source === 'dblclick' ? undefined : { ...signal, data: { ...signal.data, zoom } };
      }
      // Positions come from the document alone.
      if (signal.type === 'nodetranslate') return undefined;
      if (signal.type === 'zoomed' || signal.type === 'translated') changed();
      if (signal.type === 'pointermove' && flow.getPickedSocket()) changed();
      return signal;
    });
    this.connections.addPreset(() => flow);
    workbench.editor.use(this.plugin);
    this.plugin.use(this.connections);
    this.resizing = new ResizeObserver(() => {
      this.followSize();
      changed();
    });
    this.resizing.observe(container);
  }

  /** Ends the listeners that Rete keeps on the window. */
  dispose(): void {
    this.resizing.disconnect();
    this.plugin.destroy();
  }

  /** Whether nodes are near enough to be drawn with their ports and controls. */
  get detailed(): boolean {
    return this.zoom >= DETAIL_ZOOM;
  }

  elementOf(id: string): HTMLElement | null | undefined {
    return this.plugin.nodeViews.get(id)?.element.querySelector<HTMLElement>('.node');
  }

  /** What is in the middle stays there when the pane changes size. */
  private followSize(): void {
    const { clientWidth: width, clientHeight: height } = this.plugin.container;
    if (width === 0 || height === 0) return;
    if (this.size) this.panBy((width - this.size[0]) / 2, (height - this.size[1]) / 2);
    this.size = [width, height];
  }

  private pans(event: PointerEvent): boolean {
    return this.panning || event.button !== 0 || event.pointerType === 'touch';
  }

  get zoom(): number {
    return this.plugin.area.transform.k;
  }

  /** The part of the graph that is in view. */
  get view(): Box {
    const { x, y, k } = this.plugin.area.transform;
    const { clientWidth, clientHeight } = this.plugin.container;
    return { x: -x / k, y: -y / k, width: clientWidth / k, height: clientHeight / k };
  }

  toGraph({ clientX, clientY }: { clientX: number; clientY: number }): Position {
    const { left, top } = this.plugin.container.getBoundingClientRect();
    const { x, y, k } = this.plugin.area.transform;
    return [Math.round((clientX - left - x) / k), Math.round((clientY - top - y) / k)];
  }

  toPane([x, y]: Position): Position {
    const { transform } = this.plugin.area;
    return [x * transform.k + transform.x, y * transform.k + transform.y];
  }

  /** In pixels. Unlike Rete's own `translate`, it takes effect at once. */
  panBy(dx: number, dy: number): void {
    const { area } = this.plugin;
    area.transform.x += dx;
    area.transform.y += dy;
    void area.translate(area.transform.x, area.transform.y);
  }

  centerOn([x, y]: Position, zoom = this.zoom): void {
    const { area, container } = this.plugin;
    const k = clamp(zoom, ...ZOOM_RANGE);
    this.followSize();
    area.transform.k = k;
    const [left, top] = this.toPane([x, y]);
    this.panBy(container.clientWidth / 2 - left, container.clientHeight / 2 - top);
  }

  draw(boxes: ReadonlyMap<string, Box>, theme: Theme): void {
    const { workbench, plugin, zoom, detailed, flow } = this;
    const { x, y, width, height } = this.view;
    const near = { x: x - 200, y: y - 200, width: width + 400, height: height + 400 };
    const detail: NodeLook['detail'] = detailed ? 'all' : zoom < TITLE_ZOOM ? 'box' : 'title';
    const drawn = new Map<HTMLElement, Drawn>();
    for (const [id, box] of boxes) {
      const [node, element] = [workbench.plugin.node(id), plugin.nodeViews.get(id)?.element];
      if (!node || !element || !overlap(box, near)) continue;
      const look = { flow, detail, theme, height: box.height };
      const [before, causes] = [this.drawn.get(element), causesOf(workbench, node, look)];
      if (before?.causes.length === causes.length && causes.every((cause, i) => cause === before.causes[i])) {
        drawn.set(element, before);
        continue;
      }
      element.style.transform = `translate(${box.x}px, ${box.y}px)`;
      element.style.zIndex = workbench.selection.has(id) ? '2' : '1';
      render(nodeView(workbench, node, look), element);
      drawn.set(element, { causes, sockets: detailed ? [...element.querySelectorAll<HTMLElement>('.socket')] : [] });
    }
    for (const element of this.drawn.keys()) if (!drawn.has(element)) render(nothing, element);
    this.announceSockets(drawn);
    plugin.container.classList.toggle('distant', zoom < DISTANT_ZOOM);
    plugin.container.classList.toggle('wiring', flow.getPickedSocket() !== undefined);
    const [left, top] = this.toPane([0, 0]);
    const spacing = 24 * zoom * 4 ** Math.max(0, Math.ceil(Math.log(0.5 / zoom) / Math.log(4)));
    plugin.container.style.backgroundSize = `${spacing}px ${spacing}px`;
    plugin.container.style.backgroundPosition = `${left}px ${top}px`;
  }

  /** Tells the connection plugin which socket elements came and went. */
  private announceSockets(drawn: Map<HTMLElement, Drawn>): void {
    const gone = new Set([...this.drawn.values()].flatMap(({ sockets }) => sockets));
    for (const element of [...drawn.values()].flatMap(({ sockets }) => sockets)) {
      const end = gone.delete(element) ? undefined : wireEndOf(element);
      if (!end) continue;
      const data = {
        ...end,
        type: 'socket' as const,
        element,
        // An element passes to another port when an input above it is unfolded.
        get key() {
          return element.dataset.port ?? '';
        },
      };
      void this.plugin.emit({ type: 'render', data });
    }
    for (const element of gone) void this.plugin.emit({ type: 'unmount', data: { element } });
    this.drawn = drawn;
  }
}
