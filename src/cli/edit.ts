import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Catalog } from '../graph/catalog.ts';
import { emptyDocument, type GraphDocument, own } from '../graph/document.ts';
import { withFields } from '../graph/edits.ts';
import { embedFile } from '../graph/files.ts';
import { checkLimit } from '../graph/limits.ts';
import { parseDocument } from '../graph/load.ts';
import { planDocument } from '../graph/plan.ts';
import { serializeDocument } from '../graph/save.ts';
import { sameData } from '../graph/value.ts';
import { dataFilesOf, diskHost, readGraph } from './disk.ts';
import { reasonOf, UsageError } from './usage-error.ts';

const SITE = new URL('../../../editor/', import.meta.url);
const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
};

/** A graph file for the editor. The data files beside it are lent to the page inside the graph, and left out again on saving. */
function graphOnDisk(path: string, catalog: Catalog) {
  const disk = diskHost({ folder: dirname(path), out: dirname(path), trusted: new Set([basename(path)]) });
  const lent = new Map<string, unknown>();
  return {
    async read(): Promise<GraphDocument> {
      let document = existsSync(path) ? await readGraph(path) : emptyDocument();
      for (const name of dataFilesOf(planDocument(document, catalog))) {
        // The node itself will say that its file is missing.
        const bytes = await Promise.resolve(disk.readFile?.(name)).catch(() => undefined);
        if (!bytes) continue;
        document = embedFile(document, name, bytes);
        lent.set(name, own(document.files, name));
      }
      return document;
    },
    async write(document: GraphDocument): Promise<void> {
      const kept = Object.entries(document.files ?? {}).filter(([name, file]) => !sameData(file, lent.get(name)));
      const text = serializeDocument(
        withFields(document, { files: kept.length > 0 ? Object.fromEntries(kept) : undefined }),
      );
      await disk.writeFile?.(basename(path), new TextEncoder().encode(text));
    },
  };
}

/**
 * Serves the editor on loopback with one graph file open, and saves back to that file.
 * @returns the address, whose random path keeps other pages and other users of the machine out
 */
export async function serveEditor(path: string, port: number, catalog: Catalog): Promise<string> {
  if (!existsSync(SITE)) throw new UsageError('the editor is not built yet: run "npm run build"');
  if (/\.(png|svg)$/i.test(path))
    throw new UsageError(`${path}: saving would overwrite the picture; drop it on the editor instead`);
  const graph = graphOnDisk(path, catalog);
  await graph.read();
  const base = `/${crypto.randomUUID()}/`;

  async function answer(request: IncomingMessage): Promise<[type: string, body: string | Buffer] | undefined> {
    const route = request.url?.startsWith(base) ? request.url.slice(base.length) : undefined;
    if (route === 'graph' && request.method === 'PUT') {
      checkLimit('fileSize', Number(request.headers['content-length']), 'the graph');
      await graph.write(parseDocument(await buffer(request)));
      return ['text/plain', 'saved'];
    }
    if (route === 'graph') return ['application/json', serializeDocument(await graph.read())];
    if (route === '') {
      const page = await readFile(new URL('index.html', SITE), 'utf8');
      return ['text/html', page.replace('<rg-app', '<rg-app src="graph" writable')];
    }
    if (!route || !/^(assets\/)?\w[\w.-]*$/.test(route) || !existsSync(new URL(route, SITE))) return undefined;
    return [TYPES[extname(route)] ?? 'application/octet-stream', await readFile(new URL(route, SITE))];
  }

  const server = createServer(async (request, response) => {
    try {
      const found = await answer(request);
      response
        .writeHead(found ? 200 : 404, { 'content-type': found?.[0] ?? 'text/plain' })
        .end(found?.[1] ?? 'not found');
    } catch (error) {
      response.writeHead(400, { 'content-type': 'text/plain' }).end(reasonOf(error));
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    throw new UsageError(`--port ${port}: ${reasonOf(error)}`);
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
}
