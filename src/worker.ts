import { builtinNodes } from '../nodes/index.ts';
import type { NodeDefinition } from './graph/node.ts';
import { Registry } from './graph/registry.ts';
import { serveInWorker } from './graph/service.ts';

/** Runs graphs for a `GeometryPlugin` on the page. Call it once, at the top level of a worker's module. */
export function serveGeometry({ nodes = [] }: { readonly nodes?: readonly NodeDefinition[] } = {}): void {
  serveInWorker(new Registry([...builtinNodes, ...nodes]));
}
