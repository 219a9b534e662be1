import { type AnnotationKey, annotationsOf, editAnnotations, holds, isFrame } from './annotations.ts';
import { type Box, boundsOf, gapBetween, type Position } from './box.ts';
import { edgesOf, type Graph, type GraphNode, type PortAddress } from './document.ts';
import { type LayoutOptions, layOut } from './layout.ts';

/** The room between a frame and what it holds; at the top, its caption stands there. */
export const FRAME_PADDING = { side: 20, top: 40 };
const NOTE_GAP = 10;

/** A node, a note or a frame. */
interface Piece {
  readonly key?: AnnotationKey;
  /** Where it was; once its frame is laid out, where it is within that. */
  box: Box;
  frame?: Piece;
  readonly held: Piece[];
  /** The wires that reach it, or anything in it, from its neighbours in the same frame. */
  readonly wires: (readonly [from: End, to: End])[];
}

interface End {
  /** The piece, and those within it that lead to the node. */
  readonly path: readonly Piece[];
  /** How far down the node its socket is. */
  readonly level: number;
}

const isNote = ({ key }: Piece) => key !== undefined && !isFrame(key);
const area = ({ box }: Piece) => box.width * box.height;

function lineage(piece: Piece | undefined): Piece[] {
  const line: Piece[] = [];
  for (let next = piece; next; next = next.frame) line.push(next);
  return line.reverse();
}

/** Each piece but the notes, under the notes that were nearest to it. */
function stacksOf(pieces: readonly Piece[]): Piece[][] {
  const anchors = pieces.filter((piece) => !isNote(piece));
  if (anchors.length === 0) return pieces.map((note) => [note]);
  const stacks = new Map(anchors.map((anchor) => [anchor, [anchor]]));
  for (const note of pieces.filter(isNote).sort((a, b) => b.box.y - a.box.y)) {
    const nearest = anchors.reduce((a, b) => (gapBetween(note.box, b.box) < gapBetween(note.box, a.box) ? b : a));
    stacks.get(nearest)?.unshift(note);
  }
  return [...stacks.values()];
}

/** Places a frame's pieces from its corner, and fits the frame around them. */
function layOutFrame(frame: Piece, stacks: readonly Piece[][], gap: LayoutOptions['gap']): void {
  const { side, top } = FRAME_PADDING;
  const index = new Map(stacks.map((stack, i) => [stack.at(-1), i]));
  // A stack stands in for a node, whose ports are named by how far down they are.
  const portOf = ({ path: [piece, ...inner], level }: End) => {
    const notes = stacks[index.get(piece) ?? 0].slice(0, -1);
    const above = notes.reduce((sum, { box }) => sum + box.height + NOTE_GAP, level);
    return Math.round(inner.reduce((sum, { box }) => sum + box.y, above));
  };
  const standIn = (stack: Piece[]): GraphNode => {
    const inputs: Record<number, { from: string[] }> = {};
    for (const [from, to] of stack.at(-1)?.wires ?? []) {
      inputs[portOf(to)] ??= { from: [] };
      inputs[portOf(to)].from.push(`${index.get(from.path[0])}.${portOf(from)}`);
    }
    return { type: '', inputs };
  };
  const sizeOf = (id: string) =>
    stacks[Number(id)].reduce<Position>(
      ([width, height], { box }) => [Math.max(width, box.width), height + NOTE_GAP + box.height],
      [0, -NOTE_GAP],
    );
  const { nodes } = layOut(
    { nodes: Object.fromEntries(stacks.map(standIn).entries()) },
    { sizeOf, gap, socketAt: (_id, _node, _side, port) => Number(port) },
  );
  for (const [i, stack] of stacks.entries()) {
    let [x, y] = nodes[i].position ?? [0, 0];
    for (const piece of stack) {
      piece.box = { ...piece.box, x: x + side, y: y + top };
      y += piece.box.height + NOTE_GAP;
    }
  }
  const { width, height } = boundsOf(frame.held.map(({ box }) => box));
  if (stacks.length > 0) frame.box = { ...frame.box, width: width + 2 * side, height: height + top + side };
}

/**
 * Lays out a whole graph afresh. What a frame holds stays together in it, and a note goes above the node or frame that
 * it was nearest to.
 * @param boxes where the nodes are now
 */
export function layOutFramed<G extends Graph>(
  graph: G,
  boxes: ReadonlyMap<string, Box>,
  { gap, socketAt }: Pick<LayoutOptions, 'gap' | 'socketAt'> = {},
): G {
  const piece = (box: Box, key?: AnnotationKey): Piece => ({ key, box, held: [], wires: [] });
  const nodes = new Map([...boxes].map(([id, box]) => [id, piece(box)]));
  const annotations = new Map([...annotationsOf(graph)].map(([key, box]) => [key, piece(box, key)]));
  const frames = [...annotations.values()].filter((found) => !isNote(found)).sort((a, b) => area(a) - area(b));
  const canvas = piece(boundsOf([]));
  for (const item of [...nodes.values(), ...annotations.values()]) {
    item.frame = frames.find(({ box }) => holds(box, item.box, item.key && isFrame(item.key))) ?? canvas;
    item.frame.held.push(item);
  }
  for (const { from, to } of edgesOf(graph)) {
    const [sources, targets] = [lineage(nodes.get(from.node)), lineage(nodes.get(to.node))];
    const fork = sources.findIndex((source, depth) => source !== targets[depth]);
    const end = (path: Piece[], { node, port }: PortAddress, side: 'input' | 'output'): End => ({
      path: path.slice(fork),
      level: socketAt?.(node, graph.nodes[node], side, port) ?? 0,
    });
    if (fork >= 0) targets[fork].wires.push([end(sources, from, 'output'), end(targets, to, 'input')]);
  }
  const stacked = [...frames, canvas].map((frame) => [frame, stacksOf(frame.held)] as const);
  for (const [frame, stacks] of stacked) layOutFrame(frame, stacks, gap);

  const placeOf = (item: Piece | undefined) =>
    lineage(item).reduce<Position>(
      ([x, y], { box }) => [x + box.x, y + box.y],
      [-FRAME_PADDING.side, -FRAME_PADDING.top],
    );
  const moved = Object.entries(graph.nodes).map(([id, node]) => [id, { ...node, position: placeOf(nodes.get(id)) }]);
  return editAnnotations({ ...graph, nodes: Object.fromEntries(moved) }, annotations.keys(), (annotation, key) => {
    const [x, y] = placeOf(annotations.get(key));
    const { width, height } = annotations.get(key)?.box ?? annotation;
    return { ...annotation, x, y, width, height };
  });
}
