import {
  type Edge,
  formatAddress,
  type Graph,
  type GraphDocument,
  type GraphNode,
  isWire,
  own,
  type PortAddress,
  sourcesOf,
  wireFrom,
} from './document.ts';
import type { Json } from './socket.ts';

/** A copy with these fields set, and those given as `undefined` removed. */
export function withFields<T extends object>(record: T, fields: Partial<T>): T {
  return Object.fromEntries(Object.entries({ ...record, ...fields }).filter(([, value]) => value !== undefined)) as T;
}

/** `wish` if no key has it yet, otherwise `wish2`, `wish3`, … */
export function freshKey(taken: (key: string) => boolean, wish: string): string {
  if (!taken(wish)) return wish;
  const stem = wish.replace(/\d+$/, '');
  let serial = 2;
  while (taken(stem + serial)) serial++;
  return stem + serial;
}

/** An unused id that reads well in a file: `patch`, then `patch2`, for `quadric.patch`. */
export function freshId(graph: Graph, type: string): string {
  return freshKey((id) => Object.hasOwn(graph.nodes, id), type.slice(type.lastIndexOf('.') + 1));
}

/** Adds a node, or replaces the one with that id. */
export function putNode<G extends Graph>(graph: G, id: string, node: GraphNode): G {
  return { ...graph, nodes: { ...graph.nodes, [id]: node } };
}

/** @throws Error when there is no such node */
export function nodeOf(graph: Graph, id: string): GraphNode {
  const node = own(graph.nodes, id);
  if (!node) throw new Error(`there is no node "${id}"`);
  return node;
}

/** Sets a node's fields; `undefined` removes one. */
export function updateNode<G extends Graph>(graph: G, id: string, fields: Partial<GraphNode>): G {
  return putNode(graph, id, withFields(nodeOf(graph, id), fields));
}

function withInput(node: GraphNode, name: string, value: Json | undefined): GraphNode {
  const inputs = withFields(node.inputs ?? {}, { [name]: value });
  return withFields(node, { inputs: Object.keys(inputs).length > 0 ? inputs : undefined });
}

/** Sets an input to a literal or a wire; `undefined` returns it to its default. */
export function setInput<G extends Graph>(graph: G, id: string, input: string, value: Json | undefined): G {
  return putNode(graph, id, withInput(nodeOf(graph, id), input, value));
}

function otherSources(graph: Graph, { from, to }: Edge): PortAddress[] {
  const sources = sourcesOf(own(nodeOf(graph, to.node).inputs, to.port));
  return sources.filter((source) => formatAddress(source) !== formatAddress(from));
}

/** Wires an input. With `append`, the wires that it already has stay. */
export function connect<G extends Graph>(graph: G, edge: Edge, { append = false } = {}): G {
  return setInput(
    graph,
    edge.to.node,
    edge.to.port,
    wireFrom([...(append ? otherSources(graph, edge) : []), edge.from]),
  );
}

export function disconnect<G extends Graph>(graph: G, edge: Edge): G {
  const { node, port } = edge.to;
  if (!isWire(own(own(graph.nodes, node)?.inputs, port))) return graph;
  return setInput(graph, node, port, wireFrom(otherSources(graph, edge)));
}

/** Moves the start of each of a node's wires, or cuts the wire where `change` gives `undefined`. */
export function rewire(node: GraphNode, change: (source: PortAddress) => PortAddress | undefined): GraphNode {
  let result = node;
  for (const [name, input] of Object.entries(node.inputs ?? {})) {
    const before = sourcesOf(input);
    const after = before.flatMap((source) => change(source) ?? []);
    if (before.some((source, i) => source !== after[i])) result = withInput(result, name, wireFrom(after));
  }
  return result;
}

/** Removes nodes and the wires from them. */
export function removeNodes<G extends Graph>(graph: G, ids: Iterable<string>): G {
  const gone = new Set(ids);
  const nodes = Object.entries(graph.nodes)
    .filter(([id]) => !gone.has(id))
    .map(([id, node]) => [id, rewire(node, (source) => (gone.has(source.node) ? undefined : source))]);
  return { ...graph, nodes: Object.fromEntries(nodes) };
}

/** @throws Error when the new id is taken */
export function renameNode<G extends Graph>(graph: G, id: string, newId: string): G {
  if (Object.hasOwn(graph.nodes, newId)) throw new Error(`there is already a node "${newId}"`);
  const nodes = Object.entries(graph.nodes).map(([key, node]) => [
    key === id ? newId : key,
    rewire(node, (source) => (source.node === id ? { ...source, node: newId } : source)),
  ]);
  return { ...graph, nodes: Object.fromEntries(nodes) };
}

/** The top level of a document, or its subgraph of that name. */
export function graphIn(document: GraphDocument, subgraph?: string): Graph | undefined {
  return subgraph === undefined ? document : own(document.subgraphs, subgraph);
}

/** Applies an edit to the top level of a document, or inside the subgraph of that name. */
export function editGraph(
  document: GraphDocument,
  subgraph: string | undefined,
  edit: (graph: Graph) => Graph,
): GraphDocument {
  const graph = graphIn(document, subgraph);
  if (!graph) throw new Error(`there is no subgraph "${subgraph}"`);
  const edited = edit(graph);
  if (edited === graph) return document;
  if (subgraph === undefined) return { ...edited, format: document.format, version: document.version };
  return { ...document, subgraphs: { ...document.subgraphs, [subgraph]: edited } };
}

/** Shifts nodes on the canvas. */
export function moveNodes<G extends Graph>(graph: G, ids: Iterable<string>, dx: number, dy: number): G {
  const moved = [...ids].map((id) => {
    const node = nodeOf(graph, id);
    const [x, y] = node.position ?? [0, 0];
    return [id, { ...node, position: [Math.round(x + dx), Math.round(y + dy)] }];
  });
  return { ...graph, nodes: { ...graph.nodes, ...Object.fromEntries(moved) } };
}
