import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writePage } from '../export/page.ts';
import { writeProgram } from '../export/program.ts';
import { describeFault, Executor } from '../graph/executor.ts';
import { embedFile } from '../graph/files.ts';
import type { Registry } from '../graph/registry.ts';
import { slidersOf } from '../graph/sliders.ts';
import { diskHost, readGraph, writeWhole } from './disk.ts';
import { applySettings } from './settings.ts';
import { UsageError } from './usage-error.ts';

export interface ExportOptions {
  readonly set?: readonly string[];
  readonly slider?: readonly string[];
  readonly sliders?: boolean;
}

const ASSETS = new URL('../../../editor/assets/', import.meta.url);

const readAsset = (name: string) =>
  readFile(new URL(name, ASSETS), 'utf8').catch(() => {
    throw new UsageError('the editor is not built yet: run "npm run build"');
  });

/** Writes a graph as a web page or a program. It runs the graph once, writing nothing, to find its data. @returns the exit status */
export async function exportGraph(path: string, target: string, options: ExportOptions, registry: Registry) {
  const page = /\.html?$/i.test(target);
  if (!page && !/\.m?ts$/i.test(target)) throw new UsageError(`${target}: the name must end in .html or .ts`);
  if (!page && options.slider) throw new UsageError('--slider is for a web page: a program has no sliders');
  const { document, trusted } = applySettings(await readGraph(path), registry.catalog, options.set ?? []);
  const disk = diskHost({ folder: dirname(path), out: '.', trusted });
  let whole = document;
  const executor = new Executor(registry, {
    async readFile(name) {
      const bytes = (await disk.readFile?.(name)) as Uint8Array;
      whole = embedFile(whole, name, bytes);
      return bytes;
    },
  });
  const results = await executor.run(document);
  const sliders = options.sliders === false ? [] : (options.slider ?? slidersOf(document));
  const text = page ? await writePage(whole, sliders, readAsset) : writeProgram(whole, registry.catalog);
  await writeWhole(target, new TextEncoder().encode(text));
  let status = 0;
  for (const [id, { type }] of executor.plan?.steps ?? []) {
    const result = results.get(id);
    if (result?.status !== 'error' || !result.error) continue;
    console.error(`error: ${describeFault(id, type, result.error)}`);
    status = 1;
  }
  return status;
}
