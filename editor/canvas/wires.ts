import { html, svg } from 'lit';
import type { Position } from '../../src/graph/box.ts';
import { type Edge, edgesOf, own } from '../../src/graph/document.ts';
import { sameData } from '../../src/graph/value.ts';
import type { Workbench } from '../state/workbench.ts';
import { socketPosition } from './metrics.ts';
import type { WireEnd, WireFlow } from './wire-flow.ts';

/** A wire where it runs on the canvas. */
export interface Wire {
  readonly edge: Edge;
  readonly type: string;
  readonly start: Position;
  readonly end: Position;
}

export function locate({ plugin }: Workbench, { nodeId, side, key }: WireEnd) {
  const node = plugin.node(nodeId);
  const port = own<{ type: string; help?: string }>(side === 'input' ? node?.info.inputs : node?.info.outputs, key);
  return node && port && { port, at: socketPosition(node.info, node.record, side, key) };
}

export function wiresOf(workbench: Workbench): Wire[] {
  return edgesOf(workbench.graph).flatMap((edge) => {
    const start = locate(workbench, { nodeId: edge.from.node, side: 'output', key: edge.from.port });
    const end = locate(workbench, { nodeId: edge.to.node, side: 'input', key: edge.to.port });
    return start && end ? { edge, type: start.port.type, start: start.at, end: end.at } : [];
  });
}

/** The length of a wire's level end tangents. */
const leadOf = (x0: number, x1: number) => Math.min(160, Math.max(36, Math.abs(x1 - x0) / 2));

function pathOf([x0, y0]: Position, [x1, y1]: Position): string {
  const lead = leadOf(x0, x1);
  return `M${x0} ${y0}C${x0 + lead} ${y0} ${x1 - lead} ${y1} ${x1} ${y1}`;
}

/** The wire that passes nearest to a point, within `reach`. */
export function wireAt(wires: readonly Wire[], [x, y]: Position, reach: number): Wire | undefined {
  let [nearest, least]: [Wire | undefined, number] = [undefined, reach];
  for (const wire of wires) {
    const [[x0, y0], [x1, y1]] = [wire.start, wire.end];
    if (y < Math.min(y0, y1) - reach || y > Math.max(y0, y1) + reach) continue;
    const lead = leadOf(x0, x1);
    if (x < Math.min(x0, x1 - lead) - reach || x > Math.max(x0 + lead, x1) + reach) continue;
    const steps = Math.min(1000, Math.ceil((2 * (Math.hypot(x1 - x0, y1 - y0) + lead)) / reach));
    for (let step = 0; step <= steps; step++) {
      const t = step / steps;
      const eased = t * t * (3 - 2 * t);
      const bulge = 3 * lead * t * (1 - t) * (1 - 2 * t);
      const distance = Math.hypot(x0 + (x1 - x0) * eased + bulge - x, y0 + (y1 - y0) * eased - y);
      if (distance < least) [nearest, least] = [wire, distance];
    }
  }
  return nearest;
}

/** All wires of one colour and weight are one path, so that thousands of them cost a few elements. */
export function wiresView(
  workbench: Workbench,
  wires: readonly Wire[],
  { flow, pointer, marked }: { flow: WireFlow; pointer: Position | undefined; marked: Edge | undefined },
) {
  const { selection, plugin } = workbench;
  const paths = new Map<string, string>();
  const add = (type: string, width: number, path: string) => {
    const style = `stroke:${plugin.catalog.socket(type).color};stroke-width:${width}`;
    paths.set(style, (paths.get(style) ?? '') + path);
  };
  for (const { edge, type, start, end } of wires) {
    if (flow.lifted && sameData(flow.lifted, edge)) continue;
    const selected = selection.has(edge.from.node) || selection.has(edge.to.node);
    add(type, marked && sameData(marked, edge) ? 5 : selected ? 3 : 1.75, pathOf(start, end));
  }
  const held = flow.getPickedSocket();
  const end = held && locate(workbench, held);
  if (end) {
    // A wire that the keyboard holds hangs from its socket as a stub.
    const loose =
      pointer && !sameData(pointer, end.at)
        ? pointer
        : ([end.at[0] + (held.side === 'output' ? 40 : -40), end.at[1]] as const);
    add(end.port.type, 3, held.side === 'output' ? pathOf(end.at, loose) : pathOf(loose, end.at));
  }
  return html`<svg class="wires" aria-hidden="true">${[...paths].map(([style, d]) => svg`<path style=${style} d=${d} />`)}</svg>`;
}
