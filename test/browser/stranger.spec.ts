import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { toFragment } from '../../src/graph/link.ts';
import { ROOT, runIn } from '../support/project.ts';
import { strangersGraph } from '../support/stranger.ts';
import { downloaded, test as withServers } from './servers.ts';
import { Editor, expect } from './support.ts';

/** Gives a stranger's graph, aimed at a server of ours, and fails the test if its text became a request, markup or code. */
const test = withServers.extend({
  stranger: async ({ page, context, serve }, use) => {
    const trap = await serve({ cors: true });
    const asked = [];
    context.on('request', (request) => request.url().startsWith(trap.address) && asked.push(request.url()));
    const stranger = strangersGraph(trap.address);
    const { nodes } = stranger.graph;
    nodes.remote = { type: 'file.points', inputs: { file: `${trap.address}remote.csv` } };
    nodes.formula = { type: 'math.formula', inputs: { formula: `fetch("${trap.address}formula")` } };
    nodes.unknown = { type: stranger.markup, inputs: { [stranger.markup]: 1 } };
    await use(stranger);
    await page.waitForLoadState('networkidle');
    await expect(page.locator('img, a[href], link[rel=stylesheet], [onclick], [onerror]')).toHaveCount(0);
    expect(await page.evaluate(() => globalThis.breached)).toBeUndefined();
    expect([asked, trap.requests]).toEqual([[], []]);
  },
});

test("a stranger's graph is only data in the editor, and in what the editor exports", async ({ page, stranger }) => {
  const { graph, markup } = stranger;
  await page.goto(`./${await toFragment(graph)}`);
  const editor = new Editor(page);
  await expect(page.getByRole('navigation', { name: 'Subgraph path' })).toContainText(markup);
  const tutorial = page.getByRole('region', { name: 'Tutorial' });
  await expect(tutorial).toContainText(markup);
  await expect(tutorial.locator('math')).toHaveCount(1);
  await editor.settled();
  const inspector = page.locator('rg-inspector');
  for (const id of Object.keys(graph.nodes)) {
    await page.locator('rg-app').evaluate((app, id) => app.workbench.select([id]), id);
    await expect(inspector.getByLabel('Node id')).toHaveValue(id.trim());
    if (id === 'remote') await expect(inspector).toContainText('does not carry a file');
    if (id === 'twice') await expect(inspector.getByRole('region', { name: 'Help' })).toContainText(markup);
    await expect(page.locator('img')).toHaveCount(0);
  }
  await editor.menu('File', 'Export a web page…');
  await expect(page.getByRole('dialog')).toContainText(markup);
  await page.getByRole('button', { name: 'Cancel' }).click();

  const { bytes } = await downloaded(page, () => editor.menu('File', 'Export an SVG'));
  const elements = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('*')].map(
        ({ localName }) => localName,
      ),
    bytes.toString(),
  );
  expect(elements).toContain('svg');
  expect(elements.filter((name) => /^(script|img|link|parsererror)$/.test(name))).toEqual([]);
});

test("a stranger's graph is only data in the viewer", async ({ page, serve, stranger }) => {
  const body =
    '<script type="module" src="lib/rete-geometry.js"></script><rete-geometry src="g.json" viewer></rete-geometry>';
  const files = { 'index.html': body, 'g.json': JSON.stringify(stranger.graph) };
  await page.goto((await serve({ files, editorAt: 'lib/' })).address);
  await expect(page.locator('footer').getByRole('group')).toContainText(stranger.markup);
  await expect(page.getByRole('button', { name: '<i>out.svg' })).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('does not carry a file');
});

test("a stranger's graph is only data in an exported page", async ({ page, stranger }, info) => {
  const [source, path] = [info.outputPath('g.graph.json'), info.outputPath('page.html')];
  writeFileSync(source, JSON.stringify(stranger.graph));
  const exported = runIn(ROOT, process.execPath, 'bin/rete-geometry.js', 'export', source, path);
  await expect(exported).rejects.toThrow(/error: remote/);
  await page.goto(pathToFileURL(path).href);
  expect(await page.getByRole('heading').textContent()).toBe(stranger.text);
  expect(await page.title()).toContain('</title></script>');
  await expect(page.locator('script')).toHaveCount(2);
  await expect(page.getByRole('button', { name: '<i>out.svg' })).toBeVisible();
});
