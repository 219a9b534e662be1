import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.RETE_GEOMETRY_DATA;

/** Whether the public sample files are at hand. Use it with `describe.skipIf(!hasData)`. */
export const hasData = Boolean(folder && existsSync(folder));

if (!hasData) console.warn('RETE_GEOMETRY_DATA names no folder: skipping the tests that read the public sample files.');

export const dataPath = (name) => join(folder, name);
export const readData = (name) => new Uint8Array(readFileSync(dataPath(name)));
