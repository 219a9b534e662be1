import type { Catalog, NodeInfo } from './catalog.ts';
import {
  type Edge,
  edgesOf,
  formatAddress,
  type Graph,
  type GraphNode,
  isWire,
  own,
  type PortAddress,
  sourcesOf,
  wireFrom,
} from './document.ts';
import { removeNodes, setInput } from './edits.ts';
import { dependencyOrder } from './order.ts';

export const listPorts = (ports: object): string => Object.keys(ports).join(', ') || 'none';

/** Why an output cannot feed an input of the given type, if it cannot. A node of unknown type may give anything. */
export function sourceFault(graph: Graph, catalog: Catalog, from: PortAddress, wanted: string): string | undefined {
  const node = own(graph.nodes, from.node);
  if (!node) return `there is no node "${from.node}"`;
  const info = catalog.node(node.type);
  if (!info) return undefined;
  const output = own(info.outputs, from.port);
  if (!output) return `"${from.node}" has no output "${from.port}" (it has: ${listPorts(info.outputs)})`;
  if (catalog.flows(output.type, wanted)) return undefined;
  return `${formatAddress(from)} gives ${output.type}, but this input takes ${wanted}`;
}

/** The ids of the nodes that feed a node directly. */
export function feeders(graph: Graph, id: string): string[] {
  const sources = Object.values(own(graph.nodes, id)?.inputs ?? {}).flatMap(sourcesOf);
  return sources.map(({ node }) => node).filter((node) => Object.hasOwn(graph.nodes, node));
}

/** A node and all that it depends on. */
export function upstreamOf(graph: Graph, id: string): Set<string> {
  return new Set(dependencyOrder([id], (node) => feeders(graph, node)).order);
}

/** A node and all that depends on it. */
export function downstreamOf(graph: Graph, id: string): Set<string> {
  const fed = new Map(Object.keys(graph.nodes).map((node): [string, string[]] => [node, []]));
  for (const { from, to } of edgesOf(graph)) fed.get(from.node)?.push(to.node);
  return new Set(dependencyOrder([id], (node) => fed.get(node) ?? []).order);
}

/** Why a new wire must be refused, in a sentence for the user; `undefined` when it is sound. */
export function refusal(graph: Graph, catalog: Catalog, { from, to }: Edge): string | undefined {
  const target = own(graph.nodes, to.node);
  if (!target) return `there is no node "${to.node}"`;
  const info = catalog.node(target.type);
  const input = own(info?.inputs, to.port);
  if (info && !input) return `"${to.node}" has no input "${to.port}" (it has: ${listPorts(info.inputs)})`;
  const fault = sourceFault(graph, catalog, from, input?.type ?? 'any');
  if (fault) return fault.replace('this input', () => formatAddress(to));
  if (from.node === to.node) return `"${to.node}" cannot feed itself: that would make a cycle`;
  if (!upstreamOf(graph, from.node).has(to.node)) return undefined;
  return `"${from.node}" already depends on "${to.node}", so this wire would make a cycle`;
}

/**
 * The input that each output of a bypassed node repeats: its namesake, else the first of its type, else one that fits.
 * Wired inputs come first.
 */
export function bypassRoutes({ inputs, outputs }: NodeInfo, node: GraphNode, catalog: Catalog): Record<string, string> {
  const wired = (name: string) => Number(isWire(own(node.inputs, name)));
  const ports = Object.entries(inputs).sort(([a], [b]) => wired(b) - wired(a));
  const routes = Object.entries(outputs).flatMap(([output, { type }]) => {
    const route =
      ports.find(([name, port]) => name === output && catalog.flows(port.type, type)) ??
      ports.find(([, port]) => port.type === type) ??
      ports.find(([, port]) => catalog.socket(type).accepts.includes(port.type));
    return route ? [[output, route[0]]] : [];
  });
  return Object.fromEntries(routes);
}

/** Removes nodes, and joins the wires that went in to those that came out, as bypassing them would. */
export function dissolve<G extends Graph>(graph: G, catalog: Catalog, ids: ReadonlySet<string>): G {
  const behind = new Map<string, PortAddress[]>();
  const resolve = (source: PortAddress) => (ids.has(source.node) ? (behind.get(formatAddress(source)) ?? []) : source);
  for (const id of dependencyOrder(ids, (node) => feeders(graph, node).filter((from) => ids.has(from))).order) {
    const node = graph.nodes[id];
    const info = catalog.node(node.type);
    for (const [port, input] of Object.entries(info ? bypassRoutes(info, node, catalog) : {}))
      behind.set(formatAddress({ node: id, port }), sourcesOf(own(node.inputs, input)).flatMap(resolve));
  }
  return edgesOf(graph)
    .filter(({ from, to }) => ids.has(from.node) && !ids.has(to.node))
    .reduce(
      (result, { to }) =>
        setInput(
          result,
          to.node,
          to.port,
          wireFrom(sourcesOf(own(graph.nodes[to.node].inputs, to.port)).flatMap(resolve)),
        ),
      removeNodes(graph, ids),
    );
}
