import { type AnnotationKey, addAnnotations, annotationsOf } from './annotations.ts';
import {
  edgesOf,
  emptyDocument,
  type Graph,
  type GraphDocument,
  type GraphNode,
  own,
  subgraphName,
  subgraphType,
} from './document.ts';
import { editGraph, freshKey, graphIn, nodeOf, rewire, withFields } from './edits.ts';
import type { Json } from './socket.ts';
import { sameData } from './value.ts';

const literalsOf = ({ inputs = {} }: GraphNode) => Object.values(inputs).flat();
const orNothing = <T>(entries: Map<string, T>) => (entries.size > 0 ? Object.fromEntries(entries) : undefined);

/** Some nodes, frames and notes of a graph as a document of their own, with the subgraphs and data files that they use. */
export function copyFragment(
  document: GraphDocument,
  graph: Graph,
  ids: Iterable<string>,
  annotations: ReadonlySet<AnnotationKey> = new Set(),
): GraphDocument {
  const nodes = new Map([...ids].map((id) => [id, nodeOf(graph, id)]));
  const subgraphs = new Map<string, Graph>();
  const used = [...nodes.values()];
  for (const { type } of used) {
    const name = subgraphName(type) ?? '';
    const subgraph = own(document.subgraphs, name);
    if (!subgraph || subgraphs.has(name)) continue;
    subgraphs.set(name, subgraph);
    for (const node of Object.values(subgraph.nodes)) used.push(node);
  }
  const mentioned = new Set<Json>(used.flatMap(literalsOf));
  const files = new Map(Object.entries(document.files ?? {}).filter(([name]) => mentioned.has(name)));
  const chosen = [...annotationsOf(graph)].filter(([key]) => annotations.has(key));
  return withFields(addAnnotations(emptyDocument(), chosen).graph, {
    nodes: Object.fromEntries(nodes),
    subgraphs: orNothing(subgraphs),
    files: orNothing(files),
  });
}

/** `wish` if it is free or already names the same file, otherwise `name-2.ending`, `name-3.ending`, … */
export function freshFileName(files: GraphDocument['files'], wish: string, file: unknown): string {
  let name = wish;
  for (let serial = 2; !sameData(own(files, name) ?? file, file); serial++)
    name = wish.replace(/(\.[^.]*)?$/, (ending) => `-${serial}${ending}`);
  return name;
}

export interface PasteOptions {
  /** The subgraph to paste into; absent for the top level. */
  readonly subgraph?: string;
  /** Keep wires from nodes outside the fragment, as a duplicate does. Otherwise they are cut. */
  readonly keepFeeds?: boolean;
}

/** Adds a fragment, its nodes under unused ids. Its subgraphs and files are renamed where the document has others. */
export function pasteFragment(
  document: GraphDocument,
  fragment: GraphDocument,
  { subgraph, keepFeeds }: PasteOptions = {},
) {
  let { files, subgraphs } = document;
  const fileNames = new Map<Json, string>();
  for (const [wish, file] of Object.entries(fragment.files ?? {})) {
    const name = freshFileName(files, wish, file);
    files = { ...files, [name]: file };
    if (name !== wish) fileNames.set(wish, name);
  }
  const types = new Map<string, string>();
  const adopt = (node: GraphNode): GraphNode => {
    const rename = (value: Json): Json => (Array.isArray(value) ? value.map(rename) : (fileNames.get(value) ?? value));
    const inputs =
      node.inputs && Object.fromEntries(Object.entries(node.inputs).map(([name, value]) => [name, rename(value)]));
    return withFields(node, { type: types.get(node.type) ?? node.type, inputs });
  };
  const adoptAll = (graph: Graph): Graph => ({
    ...graph,
    nodes: Object.fromEntries(Object.entries(graph.nodes).map(([id, node]) => [id, adopt(node)])),
  });
  // Renaming one subgraph changes those that use it, so they may need a new name in turn.
  const brought = Object.entries(fragment.subgraphs ?? {});
  const clashes = ([name, graph]: [string, Graph]) =>
    !types.has(subgraphType(name)) && own(subgraphs, name) && !sameData(own(subgraphs, name), adoptAll(graph));
  for (let clash = brought.find(clashes); clash; clash = brought.find(clashes)) {
    const taken = (key: string) =>
      !!(own(subgraphs, key) ?? own(fragment.subgraphs, key)) || [...types.values()].includes(subgraphType(key));
    types.set(subgraphType(clash[0]), subgraphType(freshKey(taken, clash[0])));
  }
  for (const [name, graph] of brought)
    subgraphs = { ...subgraphs, [subgraphName(types.get(subgraphType(name)) ?? '') ?? name]: adoptAll(graph) };

  const taken = new Set(Object.keys(graphIn(document, subgraph)?.nodes ?? {}));
  for (const { from } of keepFeeds ? edgesOf(fragment) : []) taken.add(from.node);
  const ids = new Map<string, string>();
  for (const id of Object.keys(fragment.nodes)) {
    const fresh = freshKey((key) => taken.has(key), id);
    taken.add(fresh);
    ids.set(id, fresh);
  }
  const nodes = [...ids].map(([id, fresh]) => [
    fresh,
    rewire(adopt(fragment.nodes[id]), (source) => {
      const node = ids.get(source.node);
      return node === undefined ? (keepFeeds ? source : undefined) : { ...source, node };
    }),
  ]);
  const enriched = withFields(document, { files, subgraphs });
  const { graph, keys } = addAnnotations(graphIn(enriched, subgraph) ?? enriched, annotationsOf(fragment));
  const pasted = editGraph(enriched, subgraph, () => ({
    ...graph,
    nodes: { ...graph.nodes, ...Object.fromEntries(nodes) },
  }));
  return { document: pasted, ids: [...ids.values()], annotations: keys };
}
