import { html, nothing, svg } from 'lit';
import { edgesOf, formatAddress, own, sourcesOf } from '../../src/graph/document.ts';
import { followDrag } from '../drag.ts';
import type { Workbench } from '../state/workbench.ts';
import { type Box, boundsOf, type Position, socketPosition, wirePath } from './metrics.ts';
import type { WireEnd, WireFlow } from './wire-flow.ts';

function locate({ plugin }: Workbench, { nodeId, side, key }: WireEnd) {
  const node = plugin.node(nodeId);
  const port = own<{ type: string; help?: string }>(side === 'input' ? node?.info.inputs : node?.info.outputs, key);
  return node && port && { port, at: socketPosition(node.info, node.record, side, key) };
}

/** All wires of one colour and weight are one path, so that thousands of them cost a few elements. */
export function wiresView(workbench: Workbench, flow: WireFlow, pointer: Position) {
  const { selection, plugin } = workbench;
  const paths = new Map<string, string>();
  const add = (type: string, strong: boolean, path: string) => {
    const style = `stroke:${plugin.catalog.socket(type).color};stroke-width:${strong ? 3 : 1.75}`;
    paths.set(style, (paths.get(style) ?? '') + path);
  };
  const lifted = JSON.stringify(flow.lifted);
  for (const { from, to } of edgesOf(workbench.graph)) {
    const start = locate(workbench, { nodeId: from.node, side: 'output', key: from.port });
    const end = locate(workbench, { nodeId: to.node, side: 'input', key: to.port });
    if (!start || !end || (lifted && lifted === JSON.stringify({ from, to }))) continue;
    add(start.port.type, selection.has(from.node) || selection.has(to.node), wirePath(start.at, end.at));
  }
  const held = flow.getPickedSocket();
  const end = held && locate(workbench, held);
  if (end) add(end.port.type, true, held.side === 'output' ? wirePath(end.at, pointer) : wirePath(pointer, end.at));
  return html`<svg class="wires" aria-hidden="true">${[...paths].map(([style, d]) => svg`<path style=${style} d=${d} />`)}</svg>`;
}

/** A socket's type and value, or why the wire in hand cannot end there. */
export function socketTip(workbench: Workbench, flow: WireFlow, end: WireEnd, place: (at: Position) => Position) {
  const found = locate(workbench, end);
  if (!found) return nothing;
  const { nodeId, side, key } = end;
  const { record, info } = workbench.plugin.node(nodeId) ?? {};
  const literal = side === 'input' ? (own(record?.inputs, key) ?? own(info?.inputs, key)?.default) : undefined;
  const sources = side === 'output' ? [{ node: nodeId, port: key }] : sourcesOf(literal);
  const values = sources.map(
    (from) => own(workbench.report(from.node)?.summaries, from.port) ?? `nothing from ${formatAddress(from)}`,
  );
  const value = sources.length > 0 ? values.join('; ') : (JSON.stringify(literal)?.slice(0, 120) ?? 'not set');
  const [x, y] = place(found.at);
  const refusal = flow.refusal(end);
  return html`<div role="tooltip" style="left:min(${x + 12}px, 100% - 250px);top:${y + 14}px">
    <b>${key}</b> <small>${found.port.type === key ? nothing : found.port.type}</small>
    <div class=${refusal ? 'error' : ''}>${refusal ?? value}</div><small>${found.port.help}</small>
  </div>`;
}

/** The whole graph in small, with the part in view marked. A press or a drag goes there. */
export function minimap(boxes: readonly Box[], view: Box, centerOn: (at: Position) => void) {
  const { x, y, width, height } = boundsOf(boxes, 120);
  const outline = (box: Box) => `M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}z`;
  const press = (event: PointerEvent) => {
    const toGraph = (event.currentTarget as SVGSVGElement).getScreenCTM()?.inverse();
    const go = ({ clientX, clientY }: PointerEvent) => {
      const point = new DOMPoint(clientX, clientY).matrixTransform(toGraph);
      centerOn([point.x, point.y]);
    };
    go(event);
    followDrag(event, { move: (_dx, _dy, moved) => go(moved) });
  };
  return html`<svg class="minimap" role="img" aria-label="Minimap" viewBox="${x} ${y} ${width} ${height}" @pointerdown=${press}>
    <path d=${boxes.map(outline).join('')} /><path class="view" d=${outline(view)} />
  </svg>`;
}
