import type { Catalog, NodeInfo } from '../../src/graph/catalog.ts';
import { collapse, expand } from '../../src/graph/collapse.ts';
import { type GraphDocument, own } from '../../src/graph/document.ts';
import { connect, editGraph, freshId, moveNodes, putNode, removeNodes, updateNode } from '../../src/graph/edits.ts';
import { copyFragment, pasteFragment } from '../../src/graph/fragment.ts';
import { subgraphAt } from '../../src/graph/plan.ts';
import { addAnnotation } from '../canvas/annotations.ts';
import { arrange, arrangeDocument, boxesOf } from '../canvas/arrange.ts';
import type { SearchRequest } from '../canvas/canvas.ts';
import { boundsOf, HEADER, NODE_WIDTH, type Position } from '../canvas/metrics.ts';
import { edgeBetween, type WireEnd } from '../canvas/wire-flow.ts';
import type { Workbench } from '../state/workbench.ts';

const subgraphInView = ({ document, plugin }: Workbench) => subgraphAt(document, plugin.path);

/** The port of a new node that best takes a loose wire: one of the same type, else any that fits. */
export function portFor(
  { plugin }: Workbench,
  wire: WireEnd,
  info: NodeInfo,
): { name: string; exact: boolean } | undefined {
  const catalog: Catalog = plugin.catalog;
  const held = plugin.node(wire.nodeId)?.info;
  const forward = wire.side === 'output';
  const type = own<{ type: string }>(forward ? held?.outputs : held?.inputs, wire.key)?.type ?? 'any';
  const ports = Object.entries<{ type: string }>(forward ? info.inputs : info.outputs);
  const exact = ports.find(([, port]) => port.type === type);
  const found =
    exact ?? ports.find(([, port]) => (forward ? catalog.flows(type, port.type) : catalog.flows(port.type, type)));
  return found && { name: found[0], exact: exact !== undefined };
}

export function addNode(workbench: Workbench, info: NodeInfo, { at: [x, y], wire }: SearchRequest): void {
  const id = freshId(workbench.graph, info.type);
  const port = wire && portFor(workbench, wire, info);
  const position = [wire?.side === 'input' ? x - NODE_WIDTH : x, wire ? y - HEADER : y] as const;
  workbench.edit((before) => {
    const graph = putNode(before, id, { type: info.type, position });
    if (!wire || !port) return graph;
    const edge = edgeBetween(wire, { nodeId: id, side: wire.side === 'input' ? 'output' : 'input', key: port.name });
    return connect(graph, edge, { append: own(workbench.plugin.node(edge.to.node)?.info.inputs, edge.to.port)?.list });
  });
  workbench.select([id]);
}

export const deleteSelection = (workbench: Workbench): void =>
  workbench.edit((graph) => removeNodes(graph, workbench.selection));

/** Sets a flag on all the selected nodes, or clears it when they all have it. */
export function toggleFlag(workbench: Workbench, flag: 'hidden' | 'bypassed'): void {
  const ids = [...workbench.selection];
  const value = ids.every((id) => workbench.graph.nodes[id][flag]) ? undefined : true;
  workbench.edit((before) => ids.reduce((graph, id) => updateNode(graph, id, { [flag]: value }), before));
}

export const copySelection = ({ document, graph, selection }: Workbench): GraphDocument =>
  copyFragment(document, graph, selection);

function selectionBounds(workbench: Workbench, margin = 0) {
  return boundsOf(
    [...boxesOf(workbench)].flatMap(([id, box]) => (workbench.selection.has(id) ? box : [])),
    margin,
  );
}

/** Shows a new document with these nodes selected, and moved so that their top left corner is at `at`. */
function place(workbench: Workbench, document: GraphDocument, ids: readonly string[], [x, y]: Position): void {
  const gesture = {};
  workbench.editDocument(() => arrangeDocument(document, workbench.plugin.catalog), { gesture });
  workbench.select(ids);
  const bounds = selectionBounds(workbench);
  workbench.edit((graph) => moveNodes(graph, ids, x - bounds.x, y - bounds.y), { gesture });
}

export function paste(workbench: Workbench, fragment: GraphDocument, at: Position, keepFeeds = false): void {
  const { document, ids } = pasteFragment(workbench.document, fragment, {
    subgraph: subgraphInView(workbench),
    keepFeeds,
  });
  place(workbench, document, ids, at);
}

export function duplicate(workbench: Workbench): void {
  const { x, y, height } = selectionBounds(workbench);
  paste(workbench, copySelection(workbench), [x + 24, y + height + 24], true);
}

export function collapseSelection(workbench: Workbench): void {
  const { catalog } = workbench.plugin;
  const { document, id, name } = collapse(workbench.document, catalog, workbench.selection, subgraphInView(workbench));
  workbench.editDocument(() =>
    editGraph(document, name, (graph) => arrange(graph, catalog.forDocument(document), true)),
  );
  workbench.select([id]);
}

export function expandSelection(workbench: Workbench): void {
  const { x, y } = selectionBounds(workbench);
  const { document, ids } = expand(workbench.document, [...workbench.selection][0], subgraphInView(workbench));
  place(workbench, document, ids, [x, y]);
}

export function frameSelection(workbench: Workbench): void {
  const { x, y, width, height } = selectionBounds(workbench, 20);
  workbench.edit((graph) =>
    addAnnotation(graph, 'frames', { text: 'Frame', x, y: y - 16, width, height: height + 16 }),
  );
}
