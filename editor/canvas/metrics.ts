import type { Box, Position } from '../../src/graph/box.ts';
import type { NodeInfo } from '../../src/graph/catalog.ts';
import { type GraphNode, isWire, own } from '../../src/graph/document.ts';

/** Nodes have fixed measures, so sockets and wires are placed by arithmetic and never force a layout. */
export const NODE_WIDTH = 216;
export const HEADER = 30;
export const ROW = 24;
const PADDING = 6;
/** Between columns of nodes, and between the nodes in one. */
export const GAP = [56, 32] as const;

/** Advanced inputs fold away until they are set; the ends and step of a slider, which only shape it, until wired. */
function folds({ inputs }: NodeInfo, record: GraphNode, name: string): boolean {
  if (!inputs[name].advanced) return false;
  const value = own(record.inputs, name);
  const shapesSlider = () =>
    Object.values(inputs).some(({ slider }) => typeof slider?.[0] === 'string' && [...slider, 'step'].includes(name));
  return value === undefined || (!isWire(value) && shapesSlider());
}

export const shownInputs = (info: NodeInfo, record: GraphNode): string[] =>
  Object.keys(info.inputs).filter((name) => record.unfolded || !folds(info, record, name));

export const canUnfold = (info: NodeInfo, record: GraphNode): boolean =>
  Object.keys(info.inputs).some((name) => folds(info, record, name));

export function nodeBox(info: NodeInfo, record: GraphNode): Box {
  const rows = Object.keys(info.outputs).length + shownInputs(info, record).length;
  const [x, y] = record.position ?? [0, 0];
  return { x, y, width: NODE_WIDTH, height: HEADER + ROW * rows + PADDING };
}

export function socketPosition(info: NodeInfo, record: GraphNode, side: 'input' | 'output', port: string): Position {
  const [x, y] = record.position ?? [0, 0];
  const outputs = Object.keys(info.outputs);
  const row = side === 'output' ? outputs.indexOf(port) : outputs.length + shownInputs(info, record).indexOf(port);
  return [side === 'output' ? x + NODE_WIDTH : x, y + HEADER + ROW * (row + 0.5)];
}

export const boxStyle = ({ x, y, width, height }: Box): string =>
  `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
