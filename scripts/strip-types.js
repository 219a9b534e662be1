// `node --import ./scripts/strip-types.js FILE.ts` runs the sources with their types removed and nothing added, so that
// benchmarks time the code that is published.
import { readFile } from 'node:fs/promises';
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';

if (!import.meta.url.endsWith('?hooks')) register(`${import.meta.url}?hooks`);

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);

  const path = fileURLToPath(url);
  const { code } = await vite.transformWithOxc(await readFile(path, 'utf8'), path, { sourcemap: false });
  return { format: 'module', source: code, shortCircuit: true };
}

const vite = import.meta.url.endsWith('?hooks') && (await import('vite'));
