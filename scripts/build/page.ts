import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { deflateSync } from 'node:zlib';
import type { Plugin } from 'vite';
import type { PageParts } from '../../src/export/page.ts';
import { oneScript, replacing } from './bundle.ts';

const RHINO_URL = "new URL('rhino3dm/rhino3dm.wasm', import.meta.url).href";
const RHINO_BINARY = createRequire(import.meta.url).resolve('rhino3dm/rhino3dm.wasm');

const pack = (content: string | Buffer) => deflateSync(content).toString('base64');

/** The worker for `workerFromText`, which tells it where rhino3dm's binary is. */
export async function workerScript(): Promise<string> {
  const askForRhino: Plugin = {
    name: 'ask-for-rhino',
    enforce: 'pre',
    transform: (code) => (code.includes(RHINO_URL) ? code.replace(RHINO_URL, 'rhinoUrl') : undefined),
  };
  const code = await oneScript('editor/share/whole-worker.ts', [askForRhino]);
  if (!code.includes('rhinoUrl')) throw new Error(`the 3dm writer no longer finds its binary by ${RHINO_URL}`);
  return code;
}

export async function pageParts(worker: string): Promise<string> {
  // The page hands the viewer a worker.
  const noWorker = replacing({ 'editor/state/create-worker.ts': 'export const createWorker = undefined;' });
  const parts: PageParts = { viewer: await oneScript('editor/share/page.ts', [noWorker]), worker: pack(worker) };
  return JSON.stringify(parts);
}

export const pageRhino = (): string => JSON.stringify(pack(readFileSync(RHINO_BINARY)));
