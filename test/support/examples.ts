import { readdirSync, readFileSync } from 'node:fs';
import { parseDocument } from '../../src/graph/load.ts';

function graphsIn(path) {
  const folder = new URL(path, import.meta.url);
  return readdirSync(folder).map((name) => [name, parseDocument(readFileSync(new URL(name, folder)))]);
}

/** Each one's file name and document. */
export const examples = graphsIn('../../examples/graphs/');
export const tutorials = graphsIn('../../examples/tutorials/');
