import type { Vec } from '../../src/geometry/algebra/vector.ts';
import { type Graph, own } from '../../src/graph/document.ts';
import { setInput } from '../../src/graph/edits.ts';
import type { Handle } from '../../src/graph/handles.ts';
import type { Json } from '../../src/graph/socket.ts';
import type { Workbench } from '../state/workbench.ts';
import type { BoundHandle } from './grips.ts';

function literalOf({ plugin }: Workbench, graph: Graph, id: string, input: string): Json | undefined {
  const node = own(graph.nodes, id);
  return node && (own(node.inputs, input) ?? own(plugin.catalog.node(node.type)?.inputs, input)?.default);
}

/** Reads a handle's value from the document, which is ahead of the results during a drag. */
export function bindHandle(workbench: Workbench, node: string, handle: Handle): BoundHandle | undefined {
  let value = literalOf(workbench, workbench.graph, node, handle.input);
  for (const index of handle.path) value = Array.isArray(value) ? value[index] : undefined;
  const usable = Array.isArray(value) && value.length >= 2 && value.every(Number.isFinite);
  return usable ? { ...handle, node, value: value as Vec } : undefined;
}

function replaced(json: Json | undefined, [index, ...rest]: readonly number[], value: Vec): Json {
  if (index === undefined) return value;
  return (json as Json[]).with(index, replaced((json as Json[])[index], rest, value));
}

/** Gives handles new values, as one edit. */
export function writeBack(workbench: Workbench, handles: readonly BoundHandle[], gesture: object): void {
  const writable = handles.filter(
    (handle) => handle.value.every(Number.isFinite) && bindHandle(workbench, handle.node, handle),
  );
  const write = (graph: Graph, { node, input, path, value }: BoundHandle) =>
    setInput(graph, node, input, replaced(literalOf(workbench, graph, node, input), path, value));
  workbench.edit((graph) => writable.reduce(write, graph), { gesture });
}
