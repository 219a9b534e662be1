import { readdirSync, readFileSync } from 'node:fs';
import { parseDocument } from '../../src/graph/load.ts';

const folder = new URL('../../examples/graphs/', import.meta.url);

/** Each example's file name and document. */
export const examples = readdirSync(folder).map((name) => [name, parseDocument(readFileSync(new URL(name, folder)))]);
