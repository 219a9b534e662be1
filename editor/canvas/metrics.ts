import type { NodeInfo } from '../../src/graph/catalog.ts';
import { type GraphNode, own } from '../../src/graph/document.ts';

/** Nodes have fixed measures, so sockets and wires are placed by arithmetic and never force a layout. */
export const NODE_WIDTH = 216;
export const HEADER = 30;
export const ROW = 24;
const PADDING = 6;

export type Position = readonly [number, number];

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The inputs on show: advanced ones only once they are set, or the node is unfolded. */
export function shownInputs({ inputs }: NodeInfo, record: GraphNode): string[] {
  const shown = (name: string) => !inputs[name].advanced || record.unfolded || own(record.inputs, name) !== undefined;
  return Object.keys(inputs).filter(shown);
}

export const canUnfold = ({ inputs }: NodeInfo, record: GraphNode): boolean =>
  Object.entries(inputs).some(([name, { advanced }]) => advanced && own(record.inputs, name) === undefined);

export function nodeBox(info: NodeInfo, record: GraphNode): Box {
  const rows = Object.keys(info.outputs).length + shownInputs(info, record).length + (canUnfold(info, record) ? 1 : 0);
  const [x, y] = record.position ?? [0, 0];
  return { x, y, width: NODE_WIDTH, height: HEADER + ROW * rows + PADDING };
}

export function socketPosition(info: NodeInfo, record: GraphNode, side: 'input' | 'output', port: string): Position {
  const [x, y] = record.position ?? [0, 0];
  const outputs = Object.keys(info.outputs);
  const row = side === 'output' ? outputs.indexOf(port) : outputs.length + shownInputs(info, record).indexOf(port);
  return [side === 'output' ? x + NODE_WIDTH : x, y + HEADER + ROW * (row + 0.5)];
}

export function wirePath([x0, y0]: Position, [x1, y1]: Position): string {
  const reach = Math.min(160, Math.max(36, Math.abs(x1 - x0) / 2));
  return `M${x0} ${y0}C${x0 + reach} ${y0} ${x1 - reach} ${y1} ${x1} ${y1}`;
}

export function boundsOf(boxes: readonly Box[], margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  if (boxes.length === 0) [left, top, right, bottom] = [0, 0, 0, 0];
  return { x: left - margin, y: top - margin, width: right - left + 2 * margin, height: bottom - top + 2 * margin };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

export const contains = (outer: Box, { x, y, width, height }: Box): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

export const boxStyle = ({ x, y, width, height }: Box): string =>
  `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
