import { builtinNodes } from '../nodes/index.ts';
import type { NodeDefinition } from '../src/graph/node.ts';
import { Registry } from '../src/graph/registry.ts';

const families = import.meta.glob<Record<string, readonly NodeDefinition[]>>('../nodes/*/index.ts', { eager: true });

/** What `virtual:node-index` holds. */
export const index = {
  catalog: new Registry(builtinNodes).catalog.data,
  folders: Object.fromEntries(
    Object.entries(families).flatMap(([path, lists]) =>
      Object.values(lists).flatMap((nodes) => nodes.map(({ type }) => [type, path])),
    ),
  ),
};
