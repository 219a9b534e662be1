import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { createServer } from 'vite';
import { ROOT, runIn } from '../support/project.ts';
import { circleGraph, downloaded, setSlider, test } from './servers.ts';
import { Editor, expect } from './support.ts';

/** Opens a file with the network off. `trouble` gathers errors, and requests for anything else. */
async function openOffline(browser, path) {
  const page = await browser.newPage({ offline: true });
  const address = pathToFileURL(path).href;
  const trouble = [];
  page.on(
    'request',
    (request) => request.url() === address || /^(blob|data):/.test(request.url()) || trouble.push(request.url()),
  );
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  await page.goto(address);
  return { page, trouble };
}

async function exportPage(editor, path, ...withoutSliders) {
  const { page } = editor;
  await editor.menu('File', 'Export a web page…');
  for (const name of withoutSliders) await page.getByRole('checkbox', { name, exact: true }).uncheck();
  const file = await downloaded(page, () => page.getByRole('button', { name: 'Export', exact: true }).click());
  writeFileSync(path, file.bytes);
  return file;
}

test('the editor exports one file that shows the live result and the chosen sliders, offline', async ({
  editor,
  browser,
}, info) => {
  const path = info.outputPath('page.html');
  await editor.open(circleGraph().nodes, { title: 'A circle' });
  const { name, bytes } = await exportPage(editor, path, 'factor');
  expect(name).toBe('a-circle.html');
  expect(bytes.length).toBeLessThan(2e6);

  const { page, trouble } = await openOffline(browser, path);
  await expect(page.getByRole('heading')).toHaveText('A circle');
  await expect(page.getByRole('definition')).toHaveText('12');
  await expect(page.locator('rg-control')).toHaveCount(1);
  const picture = () => page.locator('canvas.picture').screenshot();
  const before = await picture();
  await setSlider(page, 'Size', 1.5);
  await expect(page.getByRole('definition')).toHaveText('9');
  await expect.poll(async () => (await picture()).equals(before)).toBe(false);
  await expect(page.locator('rg-viewport').getByRole('status')).toHaveCount(0);
  const saved = await downloaded(page, () => page.getByRole('button', { name: 'Save the graph' }).click());
  expect(JSON.parse(saved.bytes).nodes.size.inputs.value).toBe(1.5);
  expect(trouble).toEqual([]);
  await page.close();
});

test('the command exports a page with the data beside the graph, which can write 3dm', async ({
  browser,
  page: checked,
}, info) => {
  const [source, path] = [info.outputPath('g.graph.json'), info.outputPath('page.html')];
  const graph = circleGraph('circle.3dm');
  graph.nodes.data = { type: 'file.points', inputs: { file: 'd.csv' } };
  writeFileSync(source, JSON.stringify(graph));
  writeFileSync(info.outputPath('d.csv'), '1,2\n3,4\n');
  await runIn(
    ROOT,
    process.execPath,
    'bin/rete-geometry.js',
    'export',
    source,
    path,
    '--slider',
    'factor',
    '--set',
    'size.value=4',
  );

  const { page, trouble } = await openOffline(browser, path);
  await expect(page.getByRole('definition')).toHaveText('24');
  await expect(page.locator('footer').getByRole('group')).toHaveText(['factor']);
  const { bytes } = await downloaded(page, () => page.getByRole('button', { name: 'circle.3dm' }).click());
  expect(bytes.toString('latin1')).toMatch(/^3D Geometry File Format/);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(trouble).toEqual([]);
  await page.close();

  await checked.goto(pathToFileURL(path).href);
  await expect(checked.getByRole('definition')).toHaveText('24');
  expect((await new AxeBuilder({ page: checked }).analyze()).violations).toEqual([]);
});

test('the editor of `npm start` has thumbnails, and exports a page, with nothing built', async ({
  page,
  browser,
}, info) => {
  test.slow();
  const settings = {
    cacheDir: info.outputPath('cache'),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  };
  const server = await (await createServer(settings)).listen();
  try {
    const [address] = server.resolvedUrls.local;
    await page.goto(address);
    const slowly = expect.configure({ timeout: 120_000 });
    await slowly
      .poll(() =>
        page
          .locator('rg-gallery img')
          .first()
          .evaluate((image) => image.naturalWidth),
      )
      .toBe(400);
    const editor = new Editor(page);
    await editor.open(circleGraph().nodes);
    await exportPage(editor, info.outputPath('page.html'));
  } finally {
    await server.close();
  }
  const offline = await openOffline(browser, info.outputPath('page.html'));
  await expect(offline.page.getByRole('definition')).toHaveText('12');
  expect(offline.trouble).toEqual([]);
  await offline.page.close();
});
