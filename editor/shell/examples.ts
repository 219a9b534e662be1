import type { GraphDocument } from '../../src/graph/document.ts';

const files = import.meta.glob<GraphDocument>('../../examples/graphs/*.graph.json', { import: 'default' });

/** The example graphs by name, each loaded when it is asked for. */
export const EXAMPLES = new Map(
  Object.entries(files).map(([path, load]) => [path.replace(/^.*\/|\.graph\.json$/g, ''), load]),
);
