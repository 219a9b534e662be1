import { availableParallelism } from 'node:os';
import { join, parse } from 'node:path';
import Tinypool from 'tinypool';
import { GeometryError } from '../geometry/errors.ts';
import type { Catalog } from '../graph/catalog.ts';
import type { GraphDocument } from '../graph/document.ts';
import { freshKey } from '../graph/edits.ts';
import { type Item, tableItems } from './batch-table.ts';
import { readBounded, readGraph } from './disk.ts';
import type { Outcome, RunOptions } from './run.ts';
import { applySettings, findPort } from './settings.ts';
import { reasonOf, UsageError } from './usage-error.ts';

export interface BatchOptions extends RunOptions {
  /** The `node.input` that takes each file in turn. */
  readonly each?: string;
  /** A table whose header names inputs, with one run a row. */
  readonly table?: string;
  readonly decimal?: 'point' | 'comma';
  /** How many items run at once. Default: one for each core. */
  readonly jobs?: number;
}

/** The input that takes the files, when only one node of the graph reads any. */
function soleReader({ nodes }: GraphDocument): string {
  const readers = Object.keys(nodes)
    .filter((id) => /^file\.(?!export$)/.test(nodes[id].type))
    .map((id) => `${id}.file`);
  if (readers.length === 1) return readers[0];
  throw new UsageError(
    `say with --each which input takes the files${readers.length > 0 ? `: ${readers.join(' or ')}` : ''}`,
  );
}

function fileItems(input: string, files: readonly string[]): Item[] {
  const names = new Set<string>();
  return files.map((file) => {
    const name = freshKey((key) => names.has(key), parse(file).name);
    names.add(name);
    return { name, set: [`${input}=${JSON.stringify(file)}`] };
  });
}

async function readTable(path: string, document: GraphDocument, catalog: Catalog, { decimal }: BatchOptions) {
  try {
    const warn = (message: string) => console.error(`warning: ${path}: ${message}`);
    return tableItems(await readBounded(path), document, catalog, { decimal, warn });
  } catch (error) {
    const remedy = error instanceof GeometryError && error.input === 'decimal' ? ' with --decimal' : '';
    throw new UsageError(`${path}: ${reasonOf(error)}${remedy}`);
  }
}

function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY) return;
  const bar = '█'.repeat(Math.round((30 * done) / total)).padEnd(30, '░');
  process.stderr.write(done < total ? `\r${bar} ${done}/${total}` : '\r\x1b[K');
}

/**
 * Runs one graph over many files or rows on all cores, and prints one JSON line an item, in order.
 * @returns the exit status: 1 when any item failed
 */
export async function runBatch(
  path: string,
  files: readonly string[],
  options: BatchOptions,
  catalog: Catalog,
): Promise<number> {
  const { table, set = [], get, out = '.' } = options;
  if (table ? options.each || files.length > 0 : !options.each && files.length === 0)
    throw new UsageError('give either --each node.input and files, or --table FILE');
  const { document } = applySettings(await readGraph(path), catalog, set);
  const each = table ? undefined : (options.each ?? soleReader(document));
  if (each) findPort(document, catalog, 'inputs', each);
  const items = table ? await readTable(table, document, catalog, options) : fileItems(each as string, files);
  if (items.length === 0)
    throw new UsageError(table ? `${table} has no rows below its header` : '--each needs at least one file');
  for (const output of get ?? []) findPort(document, catalog, 'outputs', output);

  const threads = Math.min(options.jobs ?? availableParallelism(), items.length);
  const pool = new Tinypool({
    filename: new URL('batch-item.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  let done = 0;
  const outcomes = items.map(async (item): Promise<Outcome> => {
    try {
      if (item.fault) throw new UsageError(item.fault);
      return await pool.run({ path, options: { set: [...set, ...item.set], get, out: join(out, item.name) } });
    } catch (error) {
      return { status: 2, values: {}, messages: [`error: ${reasonOf(error)}`] };
    } finally {
      showProgress(++done, items.length);
    }
  });
  let failed = 0;
  for (const [index, { name }] of items.entries()) {
    const { status, values, messages } = await outcomes[index];
    showProgress(1, 1);
    for (const message of messages) console.error(`${name}: ${message}`);
    console.log(JSON.stringify({ item: name, status, values }));
    showProgress(done, items.length);
    if (status !== 0) failed++;
  }
  await pool.destroy();
  if (failed > 0) console.error(`${failed} of ${items.length} items failed`);
  return failed > 0 ? 1 : 0;
}
