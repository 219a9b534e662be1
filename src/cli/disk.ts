import { existsSync, realpathSync } from 'node:fs';
import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { extractGraph, isPicture } from '../formats/picture/embed.ts';
import { type GraphDocument, own } from '../graph/document.ts';
import type { Host } from '../graph/executor.ts';
import { checkLimit } from '../graph/limits.ts';
import { GraphFileError, parseDocument } from '../graph/load.ts';
import type { Plan } from '../graph/plan.ts';
import { reasonOf, UsageError } from './usage-error.ts';

/** The path with its links resolved, as far as it exists. */
function realPath(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPath(dirname(path)), basename(path));
}

function isInside(folder: string, path: string): boolean {
  const route = relative(realPath(resolve(folder)), realPath(path));
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

export async function readBounded(path: string): Promise<Uint8Array> {
  checkLimit('fileSize', (await stat(path)).size, 'it');
  return new Uint8Array(await readFile(path));
}

/** Writes a file whole or not at all. One that is replaced keeps its permissions, and the links that lead to it. */
export async function writeWhole(name: string, bytes: Uint8Array): Promise<void> {
  const path = realPath(resolve(name));
  await mkdir(dirname(path), { recursive: true });
  const mode = (await stat(path).catch(() => undefined))?.mode;
  const draft = join(dirname(path), `.${crypto.randomUUID()}.part`);
  try {
    await writeFile(draft, bytes, { flag: 'wx', mode, flush: true });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** The files that a graph names for its readers, and does not carry. */
export function dataFilesOf({ steps, document }: Plan): string[] {
  const names = [...steps.values()]
    .filter(({ type }) => type !== 'file.export')
    .flatMap(({ feeds }) => feeds.flatMap(({ port, literal }) => (port.type === 'file' ? literal : [])));
  return [...new Set(names)].filter((name): name is string => typeof name === 'string' && !own(document.files, name));
}

/** @throws UsageError */
export async function readGraph(path: string): Promise<GraphDocument> {
  try {
    const bytes = await readBounded(path);
    const graph = isPicture(bytes) ? extractGraph(bytes) : bytes;
    if (graph === undefined) throw new Error('this picture carries no graph');
    return parseDocument(graph);
  } catch (error) {
    const data = error instanceof GraphFileError && /\.(csv|tsv|dat|xyz|gpx|dxf|glb|gltf|geojson)$/i.test(path);
    const reason = data
      ? 'this is a data file; give a graph here, and the data with --set node.file=PATH'
      : reasonOf(error);
    throw new UsageError(`${path}: ${reason}`);
  }
}

export interface DiskAccess {
  /** The graph's own folder: all that it may read. */
  readonly folder: string;
  /** All that it may write to. */
  readonly out: string;
  /** Paths that the caller gave, which may be anywhere. */
  readonly trusted: ReadonlySet<string>;
  readonly onRead?: (name: string, path: string) => void;
}

/** The disk, as far as a graph is allowed to see it. */
export function diskHost({ folder, out, trusted, onRead }: DiskAccess): Host {
  return {
    async readFile(name) {
      const path = trusted.has(name) && existsSync(name) ? resolve(name) : resolve(folder, name);
      if (!trusted.has(name) && !isInside(folder, path)) {
        throw new Error(`"${name}" is outside the graph's folder; move it there, or give its path with --set`);
      }
      onRead?.(name, path);
      return readBounded(path).catch((error) => {
        throw new Error(`cannot read "${name}": ${reasonOf(error)}`);
      });
    },
    async writeFile(name, bytes) {
      const path = resolve(out, name);
      if (!trusted.has(name) && !isInside(out, path)) {
        throw new Error(`"${name}" is outside the output folder; change --out, or give its path with --set`);
      }
      await writeWhole(path, bytes).catch((error) => {
        throw new Error(`cannot write "${name}": ${reasonOf(error)}`);
      });
    },
  };
}
