import { type Box, boundsOf, contains, middleOf, spot } from './box.ts';
import type { Graph } from './document.ts';
import { moveNodes, removeNodes, withFields } from './edits.ts';

/** Each is a list in a field of the graph. */
const KINDS = ['frames', 'notes'] as const;
export type AnnotationKind = (typeof KINDS)[number];

/** A frame or a note by its place in its list. */
export type AnnotationKey = `${AnnotationKind}/${number}`;

export interface Annotation extends Box {
  readonly text?: unknown;
}

/** Some of what stands on the canvas. */
export interface Items {
  readonly nodes: ReadonlySet<string>;
  readonly annotations: ReadonlySet<AnnotationKey>;
}

const listOf = (graph: Graph, kind: AnnotationKind): readonly unknown[] =>
  Array.isArray(graph[kind]) ? graph[kind] : [];

const isAnnotation = (entry: unknown): entry is Annotation =>
  ['x', 'y', 'width', 'height'].every((key) => Number.isFinite((entry as Record<string, unknown> | null)?.[key]));

export const isFrame = (key: AnnotationKey): boolean => key.startsWith('frames');

/** The frames, then the notes. Entries of another shape are left out, and stay in the file. */
export function annotationsOf(graph: Graph): Map<AnnotationKey, Annotation> {
  const found = new Map<AnnotationKey, Annotation>();
  for (const kind of KINDS)
    for (const [index, entry] of listOf(graph, kind).entries())
      if (isAnnotation(entry)) found.set(`${kind}/${index}`, entry);
  return found;
}

/** Whether every key stands for the same place in both graphs. */
export const sameKeys = (a: Graph, b: Graph): boolean =>
  KINDS.every((kind) => listOf(a, kind).length === listOf(b, kind).length);

/** Adds frames and notes. Of each given key, only the kind counts. */
export function addAnnotations<G extends Graph>(graph: G, added: Iterable<readonly [AnnotationKey, Annotation]>) {
  const lists: Partial<Record<AnnotationKind, unknown[]>> = {};
  const keys = [...added].map(([key, annotation]): AnnotationKey => {
    const kind = isFrame(key) ? 'frames' : 'notes';
    lists[kind] ??= [...listOf(graph, kind)];
    return `${kind}/${lists[kind].push(annotation) - 1}`;
  });
  return { graph: { ...graph, ...lists } as G, keys };
}

/** Changes the annotations with these keys, and removes those for which `change` gives `undefined`. */
export function editAnnotations<G extends Graph>(
  graph: G,
  keys: Iterable<AnnotationKey>,
  change: (annotation: Annotation, key: AnnotationKey) => Annotation | undefined,
): G {
  const chosen = new Set(keys);
  return KINDS.reduce((result, kind) => {
    const before = listOf(graph, kind);
    if (!before.some((_, index) => chosen.has(`${kind}/${index}`))) return result;
    const after = before.flatMap((entry, index) =>
      chosen.has(`${kind}/${index}`) && isAnnotation(entry) ? (change(entry, `${kind}/${index}`) ?? []) : [entry],
    );
    return withFields(result, { [kind]: after.length > 0 ? after : undefined } as Partial<G>);
  }, graph);
}

/** A frame holds the nodes and notes whose middle is in it, and the smaller frames that lie wholly inside. */
export const holds = (frame: Box, item: Box, itemIsFrame = false): boolean =>
  itemIsFrame
    ? contains(frame, item) && item.width * item.height < frame.width * frame.height
    : contains(frame, spot(middleOf(item)));

/** These items, and all that their frames hold. */
export function withContents(graph: Graph, boxes: ReadonlyMap<string, Box>, items: Items): Items {
  const all = [...annotationsOf(graph)];
  const frames = all.flatMap(([key, frame]) => (isFrame(key) && items.annotations.has(key) ? frame : []));
  if (frames.length === 0) return items;
  const held = (box: Box, boxIsFrame = false) => frames.some((frame) => holds(frame, box, boxIsFrame));
  return {
    nodes: new Set([...items.nodes, ...[...boxes].flatMap(([id, box]) => (held(box) ? id : []))]),
    annotations: new Set([...items.annotations, ...all.flatMap(([key, box]) => (held(box, isFrame(key)) ? key : []))]),
  };
}

export function boundsOfItems(graph: Graph, boxes: ReadonlyMap<string, Box>, items: Items, margin = 0): Box {
  const annotations = annotationsOf(graph);
  const chosen = [
    ...[...items.nodes].map((id) => boxes.get(id)),
    ...[...items.annotations].map((key) => annotations.get(key)),
  ];
  return boundsOf(
    chosen.filter((box) => box !== undefined),
    margin,
  );
}

export const moveItems = <G extends Graph>(graph: G, { nodes, annotations }: Items, dx: number, dy: number): G =>
  editAnnotations(moveNodes(graph, nodes, dx, dy), annotations, (annotation) => ({
    ...annotation,
    x: Math.round(annotation.x + dx),
    y: Math.round(annotation.y + dy),
  }));

export const removeItems = <G extends Graph>(graph: G, { nodes, annotations }: Items): G =>
  editAnnotations(removeNodes(graph, nodes), annotations, () => undefined);
