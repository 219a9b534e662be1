import type { Graph, GraphNode } from './document.ts';
import { dependencyOrder } from './order.ts';
import { feeders } from './wiring.ts';

export interface LayoutOptions {
  /** A node's width and height on the canvas. */
  readonly sizeOf: (id: string, node: GraphNode) => readonly [number, number];
  /** Between columns, and between nodes in a column. */
  readonly gap?: readonly [number, number];
  /** Also move the nodes that have a position. */
  readonly all?: boolean;
}

const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Columns from left to right, each node just before the first one that it feeds. */
function columnsOf(ids: readonly string[], sources: ReadonlyMap<string, string[]>): string[][] {
  const { order } = dependencyOrder(ids, (id) => sources.get(id) ?? []);
  const earliest = new Map<string, number>();
  for (const id of order) {
    earliest.set(
      id,
      (sources.get(id) ?? []).reduce((most, from) => Math.max(most, (earliest.get(from) ?? -1) + 1), 0),
    );
  }
  const latest = new Map<string, number>();
  const columns: string[][] = [];
  for (const id of order.toReversed()) {
    const column = Math.max(latest.get(id) ?? 0, earliest.get(id) ?? 0);
    for (const from of sources.get(id) ?? []) latest.set(from, Math.min(latest.get(from) ?? Infinity, column - 1));
    columns[column] ??= [];
    columns[column].push(id);
  }
  return columns.filter(Boolean).map((column) => column.reverse());
}

/** Stacks a column so that each node's middle is as near its wish as the others allow (pooling adjacent violators). */
function stack(
  column: string[],
  wish: (id: string) => number,
  height: (id: string) => number,
  middles: Map<string, number>,
) {
  const wishes = new Map(column.map((id) => [id, wish(id)]));
  column.sort((a, b) => (wishes.get(a) ?? 0) - (wishes.get(b) ?? 0));
  const blocks: { sum: number; count: number }[] = [];
  const offsets: number[] = [];
  let top = 0;
  for (const id of column) {
    offsets.push(top + height(id) / 2);
    const block = { sum: (wishes.get(id) ?? 0) - top - height(id) / 2, count: 1 };
    top += height(id);
    for (let last = blocks.at(-1); last && last.sum / last.count > block.sum / block.count; last = blocks.at(-1)) {
      block.sum += last.sum;
      block.count += last.count;
      blocks.pop();
    }
    blocks.push(block);
  }
  let index = 0;
  for (const { sum, count } of blocks) {
    for (const end = index + count; index < end; index++) middles.set(column[index], sum / count + offsets[index]);
  }
}

/**
 * Gives a position to every node that lacks one, in columns along the flow and below the nodes already placed. It is
 * synchronous and takes time in proportion to the graph, so a file of any size opens laid out.
 */
export function layOut<G extends Graph>(graph: G, { sizeOf, gap = [72, 28], all = false }: LayoutOptions): G {
  const entries = Object.entries(graph.nodes);
  const sizes = new Map(
    entries.flatMap(([id, node]) => (all || !node.position ? [[id, sizeOf(id, node)] as const] : [])),
  );
  if (sizes.size === 0) return graph;
  const ids = [...sizes.keys()];
  const sources = new Map(ids.map((id) => [id, feeders(graph, id).filter((from) => sizes.has(from))]));
  const targets = new Map(ids.map((id): [string, string[]] => [id, []]));
  for (const [id, feeding] of sources) for (const from of feeding) targets.get(from)?.push(id);

  const columns = columnsOf(ids, sources);
  const height = (id: string) => (sizes.get(id)?.[1] ?? 0) + gap[1];
  const middles = new Map<string, number>();
  for (const neighbours of [sources, targets, sources]) {
    const wish = (id: string) => {
      const placed = (neighbours.get(id) ?? []).flatMap((other) => middles.get(other) ?? []);
      return placed.length > 0 ? mean(placed) : (middles.get(id) ?? 0);
    };
    for (const column of neighbours === sources ? columns : columns.toReversed()) stack(column, wish, height, middles);
  }

  const floor = entries.reduce(
    (lowest, [id, node]) =>
      sizes.has(id) || !node.position ? lowest : Math.max(lowest, node.position[1] + sizeOf(id, node)[1] + gap[1]),
    0,
  );
  const topOf = (id: string) => (middles.get(id) ?? 0) - height(id) / 2;
  const top = ids.reduce((highest, id) => Math.min(highest, topOf(id)), Infinity);
  const positions = new Map<string, [number, number]>();
  let x = 0;
  for (const column of columns) {
    for (const id of column) positions.set(id, [Math.round(x), Math.round(topOf(id) - top + floor)]);
    x += column.reduce((widest, id) => Math.max(widest, sizes.get(id)?.[0] ?? 0), 0) + gap[0];
  }
  const nodes = entries.map(([id, node]) => [id, positions.has(id) ? { ...node, position: positions.get(id) } : node]);
  return { ...graph, nodes: Object.fromEntries(nodes) };
}
