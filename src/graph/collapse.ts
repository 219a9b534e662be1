import type { Catalog } from './catalog.ts';
import {
  edgesOf,
  formatAddress,
  type Graph,
  type GraphDocument,
  type GraphNode,
  INPUT_NODE,
  isWire,
  OUTPUT_NODE,
  own,
  type PortAddress,
  sourcesOf,
  subgraphName,
  subgraphType,
  wireFrom,
} from './document.ts';
import { editGraph, freshKey, graphIn, nodeOf, rewire, withFields } from './edits.ts';
import type { Json } from './socket.ts';
import { feeders } from './wiring.ts';

const isPort = ({ type }: GraphNode) => type === INPUT_NODE || type === OUTPUT_NODE;

/** A node outside the selection that it both feeds and depends on. */
function nodeBetween(graph: Graph, inside: ReadonlySet<string>): string | undefined {
  const upstream = new Set([...inside].flatMap((id) => feeders(graph, id)).filter((id) => !inside.has(id)));
  for (const id of upstream) {
    for (const from of feeders(graph, id)) {
      if (inside.has(from)) return id;
      upstream.add(from);
    }
  }
  return undefined;
}

/**
 * Moves nodes into a new subgraph and puts one node for it in their place. Each wire that crosses the boundary becomes
 * a port, and so do the outputs of the nodes that feed nothing, so the graph gives the same results.
 * @param within the subgraph that the nodes are in; absent for the top level
 * @throws Error when that would make a cycle, or take a port away from the subgraph around them
 */
export function collapse(document: GraphDocument, catalog: Catalog, ids: Iterable<string>, within?: string) {
  const graph = graphIn(document, within) ?? document;
  const inside = new Set(ids);
  const port = [...inside].find((id) => isPort(nodeOf(graph, id)));
  if (port !== undefined) throw new Error(`"${port}" is a port of this subgraph, so it has to stay in it`);
  const between = nodeBetween(graph, inside);
  if (between !== undefined) throw new Error(`"${between}" lies between the selected nodes: select it too`);

  const name = freshKey((key) => own(document.subgraphs, key) !== undefined, 'group');
  const id = freshKey((key) => Object.hasOwn(graph.nodes, key), name);
  const crossing = new Map<string, string>();
  const inner = new Map<string, GraphNode>();
  const outerInputs = new Map<string, Json | undefined>();
  const portFor = (source: PortAddress, wish: string, node: GraphNode) => {
    const known = crossing.get(formatAddress(source));
    const key = known ?? freshKey((taken) => inner.has(taken), wish);
    crossing.set(formatAddress(source), key);
    inner.set(key, node);
    return key;
  };
  const outputFor = (source: PortAddress) =>
    portFor(source, source.port, { type: OUTPUT_NODE, inputs: { value: { from: formatAddress(source) } } });

  for (const member of inside) inner.set(member, graph.nodes[member]);
  const edges = edgesOf(graph);
  for (const { from, to } of edges) {
    if (inside.has(to.node) && !inside.has(from.node))
      outerInputs.set(portFor(from, to.port, { type: INPUT_NODE }), wireFrom([from]));
  }
  const feeding = new Set(edges.map(({ from }) => from.node));
  for (const member of inside) {
    const node = graph.nodes[member];
    inner.set(
      member,
      rewire(node, (from) =>
        inside.has(from.node) ? from : { node: crossing.get(formatAddress(from)) ?? '', port: 'value' },
      ),
    );
    const results = feeding.has(member) ? [] : Object.keys(catalog.node(node.type)?.outputs ?? {});
    for (const result of results) outputFor({ node: member, port: result });
  }
  const outer = Object.entries(graph.nodes)
    .filter(([key]) => !inside.has(key))
    .map(([key, node]) => [
      key,
      rewire(node, (from) => (inside.has(from.node) ? { node: id, port: outputFor(from) } : from)),
    ]);
  const inputs = outerInputs.size > 0 ? (Object.fromEntries(outerInputs) as GraphNode['inputs']) : undefined;
  const position = graph.nodes[[...inside][0]]?.position;
  const nodes = Object.fromEntries([
    ...outer,
    [id, withFields<GraphNode>({ type: subgraphType(name) }, { inputs, position })],
  ]);
  const subgraphs = { ...document.subgraphs, [name]: { nodes: Object.fromEntries(inner) } };
  return { document: editGraph({ ...document, subgraphs }, within, (before) => ({ ...before, nodes })), id, name };
}

/** Replaces a subgraph's node with copies of the nodes inside it. The subgraph stays in the file for other uses. */
export function expand(document: GraphDocument, id: string, within?: string) {
  const graph = graphIn(document, within) ?? document;
  const instance = nodeOf(graph, id);
  const inner = own(document.subgraphs, subgraphName(instance.type) ?? '');
  if (!inner) throw new Error(`"${id}" is not a subgraph`);
  const taken = new Set(Object.keys(graph.nodes));
  const ids = new Map<string, string>();
  for (const [key, node] of Object.entries(inner.nodes)) {
    if (isPort(node)) continue;
    ids.set(
      key,
      freshKey((other) => taken.has(other), key),
    );
    taken.add(ids.get(key) as string);
  }

  /** Replaces each of an input's wires with other wires, or a single one with a literal. */
  const substitute = (input: Json | undefined, replace: (source: PortAddress) => Json | undefined) => {
    if (!isWire(input)) return input;
    const feeds = sourcesOf(input).map(replace);
    if (feeds.length === 1) return feeds[0];
    if (feeds.every((feed) => feed === undefined || isWire(feed))) return wireFrom(feeds.flatMap(sourcesOf));
    throw new Error(`a list inside "${id}" takes one of its inputs that is not wired: wire it first`);
  };
  const fromInside = (source: PortAddress): Json | undefined => {
    const node = own(inner.nodes, source.node);
    if (node?.type === INPUT_NODE) return own(instance.inputs, source.node) ?? own(node.inputs, 'value');
    return wireFrom([{ ...source, node: ids.get(source.node) ?? source.node }]);
  };
  const fromOutside = (source: PortAddress) =>
    source.node === id
      ? substitute(own(own(inner.nodes, source.port)?.inputs, 'value'), fromInside)
      : wireFrom([source]);
  const refed = (node: GraphNode, replace: typeof fromInside): GraphNode => {
    const inputs = Object.entries(node.inputs ?? {}).map(([name, input]) => [name, substitute(input, replace)]);
    return inputs.length > 0 ? { ...node, inputs: withFields(Object.fromEntries(inputs), {}) } : node;
  };
  const nodes = Object.fromEntries([
    ...Object.entries(graph.nodes).flatMap(([key, node]) => (key === id ? [] : [[key, refed(node, fromOutside)]])),
    ...[...ids].map(([key, fresh]) => [fresh, refed(inner.nodes[key], fromInside)]),
  ]);
  return { document: editGraph(document, within, (before) => ({ ...before, nodes })), ids: [...ids.values()] };
}

/** Makes the values and wires of every node of a subgraph's type follow a port's new name. */
export function renamePort(document: GraphDocument, type: string, port: string, name: string): GraphDocument {
  const follow = (graph: Graph): Graph => {
    const nodes = Object.entries(graph.nodes).map(([id, before]) => {
      const node = rewire(before, (from) =>
        from.port === port && own(graph.nodes, from.node)?.type === type ? { ...from, port: name } : from,
      );
      if (node.type !== type || !node.inputs) return [id, node];
      return [id, { ...node, inputs: withFields(node.inputs, { [port]: undefined, [name]: own(node.inputs, port) }) }];
    });
    return { ...graph, nodes: Object.fromEntries(nodes) };
  };
  return [undefined, ...Object.keys(document.subgraphs ?? {})].reduce(
    (result, within) => editGraph(result, within, follow),
    document,
  );
}
