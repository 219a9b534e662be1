import { html, nothing } from 'lit';
import { type Box, boundsOf, type Position } from '../../src/graph/box.ts';
import { formatAddress, own, sourcesOf } from '../../src/graph/document.ts';
import { followDrag } from '../drag.ts';
import type { Workbench } from '../state/workbench.ts';
import type { WireEnd, WireFlow } from './wire-flow.ts';
import { locate } from './wires.ts';

/** How to begin: large on an empty canvas, and aside until the first edit. */
export function hint(workbench: Workbench, empty: boolean) {
  const add = matchMedia('(pointer: coarse)').matches ? 'Double-tap' : 'Double-click';
  if (empty)
    return html`<p class="hint"><b>${add} to add a node</b>or drop a file of points, or start from the Gallery</p>`;
  return workbench.canUndo
    ? nothing
    : html`<p class="hint aside">${add} to add a node, or drop a file of points anywhere.</p>`;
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
  const value =
    sources.length > 0
      ? values.join('; ')
      : (JSON.stringify(literal)?.replaceAll(',', ', ').slice(0, 120) ?? 'not set');
  const [x, y] = place(found.at);
  const refusal = flow.refusal(end);
  return html`<div role="tooltip" style="left:clamp(4px, ${x + 12}px, 100% - 250px);top:min(${y + 14}px, 100% - 84px)">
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
    event.preventDefault();
    go(event);
    followDrag(event, { move: (_dx, _dy, moved) => go(moved) });
  };
  return html`<svg class="minimap" role="img" aria-label="Minimap" viewBox="${x} ${y} ${width} ${height}" @pointerdown=${press}>
    <path d=${boxes.map(outline).join('')} /><path class="view" d=${outline(view)} />
  </svg>`;
}
