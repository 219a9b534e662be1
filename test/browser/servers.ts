import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { ROOT } from '../support/project.ts';
import { test as base } from './support.ts';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
};

/**
 * Gives tests `serve({ files, editorAt, cors })`: a plain file server on loopback, with these texts by name and the
 * built editor under a path. It notes every request.
 */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  serve: async ({}, use) => {
    const servers = [];
    await use(async ({ files = {}, editorAt = undefined, cors = false } = {}) => {
      const requests = [];
      const server = createServer(async (request, response) => {
        const name = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html').slice(1);
        const built =
          editorAt !== undefined && name.startsWith(editorAt) && join(ROOT, 'dist/editor', name.slice(editorAt.length));
        const body = files[name] ?? (built ? await readFile(built).catch(() => undefined) : undefined);
        requests.push({ name, found: body !== undefined });
        if (cors) response.setHeader('access-control-allow-origin', '*');
        response
          .writeHead(body === undefined ? 404 : 200, { 'content-type': TYPES[extname(name)] ?? 'image/png' })
          .end(body);
      });
      servers.push(server);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return { address: `http://127.0.0.1:${server.address().port}/`, requests };
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});

/** Types into a viewer's slider. */
export async function setSlider(scope, name, value) {
  const field = scope.getByRole('group', { name, exact: true }).getByRole('textbox');
  await field.click();
  await field.fill(String(value));
  await field.press('Enter');
}

/** Does something that starts a download, and gives the file's name and bytes. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** A circle whose radius is the product of two sliders, which is also a result. It is written as `file`. */
export const circleGraph = (file = 'circle.svg') => ({
  format: 'rete-geometry',
  version: 1,
  title: 'A circle',
  nodes: {
    size: { type: 'input.slider', title: 'Size', inputs: { value: 2, max: 10 } },
    factor: { type: 'input.slider', inputs: { value: 3, max: 10 } },
    radius: { type: 'math.multiply', inputs: { a: { from: 'size.value' }, b: { from: 'factor.value' } } },
    diameter: { type: 'math.multiply', inputs: { a: { from: 'radius.value' }, b: 2 } },
    circle: { type: 'curve.circle', inputs: { radius: { from: 'radius.value' } } },
    out: { type: 'file.export', inputs: { geometry: { from: 'circle.curve' }, file } },
  },
});
