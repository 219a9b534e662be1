import { edgesOf, type Graph, type GraphNode, type PortAddress } from './document.ts';
import { dependencyOrder } from './order.ts';
import { feeders } from './wiring.ts';

export interface LayoutOptions {
  /** A node's width and height on the canvas. */
  readonly sizeOf: (id: string, node: GraphNode) => readonly [number, number];
  /** How far below its node's top a socket is. Default: halfway down. */
  readonly socketAt?: (id: string, node: GraphNode, side: 'input' | 'output', port: string) => number;
  /** Between columns, and between nodes in a column. */
  readonly gap?: readonly [number, number];
  /** Also move the nodes that have a position. */
  readonly all?: boolean;
}

/** The first two follow the wires one way each, to find an order; the others even out the pull from both sides. */
const SWEEPS = 12;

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

/** A place in a column: a node, or a lane that is kept free for wires that pass the column by. */
interface Slot {
  readonly id?: string;
  readonly height: number;
  top?: number;
  /** Its wires: each would be level if this slot's top were `drop` below the other's. */
  readonly before: Link[];
  readonly after: Link[];
}

interface Link {
  readonly other: Slot;
  readonly drop: number;
  /** How far below this slot's top the wire meets it. */
  readonly level: number;
}

/** A wire is drawn as one curve, so it stays in its lanes only if they are level: they count for more than nodes. */
const LANE_WEIGHT = 30;
/** Wires that pass more columns than this get no lanes, which keeps the work in proportion to the graph. */
const MOST_LANES = 8;

/** Of the gap, what lies between two nodes, a node and a lane, and two lanes. */
const GAP_SHARES = [1, 0.75, 0.2];

const isLane = ({ id }: Slot) => id === undefined;
const weightOf = (slot: Slot) => (isLane(slot) ? LANE_WEIGHT : 1);

function wishOf(slot: Slot, links: readonly Link[]): number {
  let [sum, weight] = [0, 0];
  for (const { other, drop } of links) {
    if (other.top === undefined) continue;
    sum += weightOf(other) * (other.top + drop);
    weight += weightOf(other);
  }
  return weight > 0 ? sum / weight : (slot.top ?? -slot.height / 2);
}

/** Stacks a column so that each slot is as near its wish as the others allow (pooling adjacent violators). */
function stack(column: readonly Slot[], linksOf: (slot: Slot) => readonly Link[], gap: number): void {
  const wishes = column.map((slot) => {
    const links = linksOf(slot);
    const wish = wishOf(slot, links);
    // In the order of where their wires lead, so that the wires do not cross.
    const level = links.length > 0 ? links.reduce((sum, link) => sum + link.level, 0) / links.length : slot.height / 2;
    return { slot, wish, rank: wish + level, offset: 0 };
  });
  wishes.sort((a, b) => a.rank - b.rank);
  const blocks: { sum: number; weight: number; count: number }[] = [];
  let offset = 0;
  for (const [index, entry] of wishes.entries()) {
    const { slot, wish } = entry;
    const above = wishes[index - 1]?.slot;
    if (above) offset += above.height + gap * GAP_SHARES[[above, slot].filter(isLane).length];
    entry.offset = offset;
    const block = { sum: weightOf(slot) * (wish - offset), weight: weightOf(slot), count: 1 };
    for (let last = blocks.at(-1); last && last.sum / last.weight > block.sum / block.weight; last = blocks.at(-1)) {
      block.sum += last.sum;
      block.weight += last.weight;
      block.count += last.count;
      blocks.pop();
    }
    blocks.push(block);
  }
  let index = 0;
  for (const { sum, weight, count } of blocks) {
    for (const end = index + count; index < end; index++) wishes[index].slot.top = sum / weight + wishes[index].offset;
  }
}

/** The nodes in their columns, linked through the lanes of the wires between them. */
function slotsOf(graph: Graph, heights: ReadonlyMap<string, number>, socketAt: LayoutOptions['socketAt']): Slot[][] {
  const ids = [...heights.keys()];
  const sources = new Map(ids.map((id) => [id, feeders(graph, id).filter((from) => heights.has(from))]));
  const places = new Map<string, { slot: Slot; column: number }>();
  const columns = columnsOf(ids, sources).map((members, column) =>
    members.map((id): Slot => {
      const slot = { id, height: heights.get(id) ?? 0, before: [], after: [] };
      places.set(id, { slot, column });
      return slot;
    }),
  );
  const link = (from: Slot, to: Slot, leaving: number, arriving: number) => {
    to.before.push({ other: from, drop: leaving - arriving, level: arriving });
    from.after.push({ other: to, drop: arriving - leaving, level: leaving });
  };
  const level = ({ node, port }: PortAddress, side: 'input' | 'output') =>
    socketAt?.(node, graph.nodes[node], side, port) ?? (heights.get(node) ?? 0) / 2;
  for (const { from, to } of edgesOf(graph)) {
    const [source, target] = [places.get(from.node), places.get(to.node)];
    if (!source || !target) continue;
    let [last, leaving] = [source.slot, level(from, 'output')];
    const end = target.column - source.column - 1 > MOST_LANES ? 0 : target.column;
    for (let column = source.column + 1; column < end; column++) {
      const lane: Slot = { height: 0, before: [], after: [] };
      columns[column].push(lane);
      link(last, lane, leaving, 0);
      [last, leaving] = [lane, 0];
    }
    link(last, target.slot, leaving, level(to, 'input'));
  }
  return columns;
}

/**
 * Gives a position to every node that lacks one, in columns along the flow and below the nodes already placed. It is
 * synchronous and takes time in proportion to the graph, so a file of any size opens laid out.
 */
export function layOut<G extends Graph>(graph: G, { sizeOf, socketAt, gap = [72, 28], all = false }: LayoutOptions): G {
  const entries = Object.entries(graph.nodes);
  const sizes = new Map(
    entries.flatMap(([id, node]) => (all || !node.position ? [[id, sizeOf(id, node)] as const] : [])),
  );
  if (sizes.size === 0) return graph;
  const columns = slotsOf(graph, new Map([...sizes].map(([id, [, height]]) => [id, height])), socketAt);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const forward = sweep % 2 === 0;
    const linksOf = ({ before, after }: Slot) => (sweep > 1 ? [...before, ...after] : forward ? before : after);
    for (const column of forward ? columns : columns.toReversed()) stack(column, linksOf, gap[1]);
  }

  const floor = entries.reduce(
    (lowest, [id, node]) =>
      sizes.has(id) || !node.position ? lowest : Math.max(lowest, node.position[1] + sizeOf(id, node)[1] + gap[1]),
    0,
  );
  const placed = columns.map((column) => column.flatMap(({ id, top = 0 }) => (id === undefined ? [] : { id, top })));
  const highest = placed.flat().reduce((least, { top }) => Math.min(least, top), Infinity);
  const positions = new Map<string, [number, number]>();
  let x = 0;
  for (const column of placed) {
    for (const { id, top } of column) positions.set(id, [Math.round(x), Math.round(top - highest + floor)]);
    x += column.reduce((widest, { id }) => Math.max(widest, sizes.get(id)?.[0] ?? 0), 0) + gap[0];
  }
  const nodes = entries.map(([id, node]) => [id, positions.has(id) ? { ...node, position: positions.get(id) } : node]);
  return { ...graph, nodes: Object.fromEntries(nodes) };
}
