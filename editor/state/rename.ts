import { renamePort } from '../../src/graph/collapse.ts';
import { INPUT_NODE, OUTPUT_NODE, subgraphType } from '../../src/graph/document.ts';
import { renameNode } from '../../src/graph/edits.ts';
import { subgraphAt } from '../../src/graph/plan.ts';
import type { Workbench } from './workbench.ts';

/**
 * Gives a node in view another id. For a subgraph's port, the wires outside follow.
 * @throws Error when the id is taken
 */
export function changeId(workbench: Workbench, id: string, newId: string, gesture: object = {}): void {
  if (newId === id) return;
  const { type } = workbench.graph.nodes[id];
  workbench.edit((graph) => renameNode(graph, id, newId), { gesture });
  const subgraph = subgraphAt(workbench.document, workbench.plugin.path);
  if (subgraph === undefined || (type !== INPUT_NODE && type !== OUTPUT_NODE)) return;
  workbench.editDocument((document) => renamePort(document, subgraphType(subgraph), id, newId), { gesture });
}
