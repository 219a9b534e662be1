import type { NodeInfo } from '../../src/graph/catalog.ts';
import { type Edge, type Graph, type GraphNode, isWire, own } from '../../src/graph/document.ts';
import { connect, disconnect, moveNodes } from '../../src/graph/edits.ts';
import { downstreamOf } from '../../src/graph/wiring.ts';
import type { Workbench } from '../state/workbench.ts';
import { GAP, NODE_WIDTH } from './metrics.ts';
import type { WireEnd } from './wire-flow.ts';

export function edgeBetween(a: WireEnd, b: WireEnd): Edge {
  const [from, to] = a.side === 'output' ? [a, b] : [b, a];
  return { from: { node: from.nodeId, port: from.key }, to: { node: to.nodeId, port: to.key } };
}

export const endsOf = ({ from, to }: Edge): [WireEnd, WireEnd] => [
  { nodeId: from.node, side: 'output', key: from.port },
  { nodeId: to.node, side: 'input', key: to.port },
];

/** Wires an input; one that takes a list keeps its other wires. */
export function addWire({ plugin }: Workbench, graph: Graph, edge: Edge): Graph {
  const port = own(plugin.catalog.node(own(graph.nodes, edge.to.node)?.type ?? '')?.inputs, edge.to.port);
  return connect(graph, edge, { append: port?.list });
}

/**
 * The port of a node that best takes a loose wire: a free one before a wired one, and one of the same type and name
 * before others. `exact` tells whether the type is the same.
 */
export function portFor({ plugin }: Workbench, wire: WireEnd, info: NodeInfo, record?: GraphNode) {
  const held = plugin.node(wire.nodeId)?.info;
  const forward = wire.side === 'output';
  const type = own<{ type: string }>(forward ? held?.outputs : held?.inputs, wire.key)?.type ?? 'any';
  const ports = Object.entries<{ type: string; advanced?: boolean }>(forward ? info.inputs : info.outputs);
  const fitting = ports
    .filter(([, port]) => (forward ? plugin.catalog.flows(type, port.type) : plugin.catalog.flows(port.type, type)))
    .map(([name, port], index) => {
      const exact = port.type === type;
      const free = !forward || !isWire(own(record?.inputs, name));
      const merit = 8 * Number(free) + 4 * Number(!port.advanced) + 2 * Number(exact) + Number(name === wire.key);
      return { name, exact, first: ports[0][0] === name, merit: merit - index / ports.length };
    });
  return fitting.sort((a, b) => b.merit - a.merit).at(0);
}

/** The input and output by which a node can be put into a wire. */
export function portsBetween(workbench: Workbench, edge: Edge, info: NodeInfo) {
  const [input, output] = endsOf(edge).map((end) => portFor(workbench, end, info));
  return input && output && { input, output };
}

/** Leads a wire through a node, and moves what follows out of that node's way. */
export function splice(workbench: Workbench, graph: Graph, edge: Edge, id: string): Graph {
  const info = workbench.plugin.catalog.node(graph.nodes[id].type);
  const ports = info && portsBetween(workbench, edge, info);
  if (!ports) return graph;
  const [x, next] = [id, edge.to.node].map((node) => graph.nodes[node].position?.[0] ?? 0);
  const shift = x + NODE_WIDTH + GAP[0] - next;
  const roomy = shift > 0 ? moveNodes(graph, downstreamOf(graph, edge.to.node), shift, 0) : graph;
  return [
    { from: edge.from, to: { node: id, port: ports.input.name } },
    { from: { node: id, port: ports.output.name }, to: edge.to },
  ].reduce((result, wire) => addWire(workbench, result, wire), disconnect(roomy, edge));
}
