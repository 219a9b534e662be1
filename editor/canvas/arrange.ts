import type { Box } from '../../src/graph/box.ts';
import type { Catalog } from '../../src/graph/catalog.ts';
import type { Graph, GraphDocument, GraphNode } from '../../src/graph/document.ts';
import { layOut } from '../../src/graph/layout.ts';
import { placeholderInfo } from '../../src/plugin/mirror.ts';
import type { Workbench } from '../state/workbench.ts';
import { GAP, nodeBox } from './metrics.ts';

/** Where each node of the graph in view stands. */
export function boxesOf({ graph, plugin }: Workbench): Map<string, Box> {
  const { catalog } = plugin;
  const infoOf = (id: string, node: GraphNode) =>
    catalog.node(node.type) ?? plugin.node(id)?.info ?? placeholderInfo(node, []);
  return new Map(Object.entries(graph.nodes).map(([id, node]) => [id, nodeBox(infoOf(id, node), node)]));
}

/** Places the nodes that have no position, or with `all`, every node. */
export function arrange<G extends Graph>(graph: G, catalog: Catalog, all = false): G {
  const sizeOf = (_id: string, node: GraphNode) => {
    const { width, height } = nodeBox(catalog.node(node.type) ?? placeholderInfo(node, ['']), node);
    return [width, height] as const;
  };
  return layOut(graph, { sizeOf, all, gap: GAP });
}

export function arrangeDocument(document: GraphDocument, types: Catalog): GraphDocument {
  const catalog = types.forDocument(document);
  const arranged = arrange(document, catalog);
  if (!document.subgraphs) return arranged;
  const subgraphs = Object.entries(document.subgraphs).map(([name, graph]) => [name, arrange(graph, catalog)]);
  return { ...arranged, subgraphs: Object.fromEntries(subgraphs) };
}
