import type { GraphDocument } from '../../src/graph/document.ts';

const byName = (files: Record<string, () => Promise<GraphDocument>>) =>
  new Map(Object.entries(files).map(([path, load]) => [path.replace(/^.*\/|\.graph\.json$/g, ''), load]));

/** The example graphs by name, each loaded when it is asked for. */
export const EXAMPLES = byName(
  import.meta.glob<GraphDocument>('../../examples/graphs/*.graph.json', { import: 'default' }),
);

export const TUTORIALS = byName(
  import.meta.glob<GraphDocument>('../../examples/tutorials/*.graph.json', { import: 'default' }),
);
