import type { Box } from '../../src/graph/box.ts';
import type { Catalog } from '../../src/graph/catalog.ts';
import type { Graph, GraphDocument, GraphNode } from '../../src/graph/document.ts';
import { type LayoutOptions, layOut } from '../../src/graph/layout.ts';
import { placeholderInfo } from '../../src/plugin/mirror.ts';
import type { Workbench } from '../state/workbench.ts';
import { GAP, NODE_WIDTH, nodeBox, socketPosition } from './metrics.ts';

/** Where each node of the graph in view stands. */
export function boxesOf({ graph, plugin }: Workbench): Map<string, Box> {
  const { catalog } = plugin;
  const infoOf = (id: string, node: GraphNode) =>
    catalog.node(node.type) ?? plugin.node(id)?.info ?? placeholderInfo(node, []);
  return new Map(Object.entries(graph.nodes).map(([id, node]) => [id, nodeBox(infoOf(id, node), node)]));
}

/** How the canvas measures nodes, for a layout. */
export function measures(catalog: Catalog): LayoutOptions {
  const infoOf = (node: GraphNode) => catalog.node(node.type) ?? placeholderInfo(node, ['']);
  return {
    gap: GAP,
    sizeOf: (_id, node) => [NODE_WIDTH, nodeBox(infoOf(node), node).height],
    socketAt: (_id, node, side, port) => socketPosition(infoOf(node), node, side, port)[1] - (node.position?.[1] ?? 0),
  };
}

/** Places the nodes that have no position, or with `all`, every node. */
export const arrange = <G extends Graph>(graph: G, catalog: Catalog, all = false): G =>
  layOut(graph, { ...measures(catalog), all });

export function arrangeDocument(document: GraphDocument, types: Catalog): GraphDocument {
  const catalog = types.forDocument(document);
  const arranged = arrange(document, catalog);
  if (!document.subgraphs) return arranged;
  const subgraphs = Object.entries(document.subgraphs).map(([name, graph]) => [name, arrange(graph, catalog)]);
  return { ...arranged, subgraphs: Object.fromEntries(subgraphs) };
}
