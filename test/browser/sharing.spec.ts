import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { tutorials } from '../support/examples.ts';
import { Editor, expect, graphFile, test } from './support.ts';

const sum = (a) => ({ sum: { type: 'math.add', inputs: { a, b: 1 } } });

test('a link opens the same graph in a fresh browser, with its text as text', async ({ editor, page, browser }) => {
  const title = '<img src=x onerror=alert(1)>';
  await editor.open(sum(41), { title });
  await editor.menu('File', 'Share a link…');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  const other = await browser.newPage();
  await other.goto(link);
  await expect(new Editor(other).value('sum', 'value')).toHaveText('42');
  await expect(other.getByRole('navigation', { name: 'Subgraph path' })).toContainText(title);
  await expect(other.locator('img')).toHaveCount(0);
  await other.close();
});

test('a graph too large for a link is offered as a file', async ({ editor, page }) => {
  await editor.open(sum(1), { files: { noise: { base64: randomBytes(40_000).toString('base64') } } });
  await editor.menu('File', 'Share a link…');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Save the file' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('test.graph.json');
});

test('an exported picture reopens as its graph', async ({ editor, page }) => {
  await editor.open(sum(41), { title: 'Pictured' });
  const [download] = await Promise.all([page.waitForEvent('download'), editor.menu('File', 'Export an SVG')]);
  await editor.open(sum(1));
  await editor.drop('picture.svg', readFileSync(await download.path(), 'utf8'));
  await expect(editor.value('sum', 'value')).toHaveText('42');
});

test('a file is compared with the open graph', async ({ editor, page }) => {
  await editor.open(sum(1));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), editor.menu('File', 'Compare with a file…')]);
  await chooser.setFiles({
    name: 'b.graph.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(graphFile(sum(2)))),
  });
  await expect(page.getByRole('row')).toHaveText([/sum\.a.*1 → 2/]);
});

test('a page embeds an editor and a viewer side by side', async ({ page, baseURL }) => {
  const graph = graphFile({
    radius: { type: 'input.slider' },
    circle: { type: 'curve.circle', inputs: { radius: { from: 'radius.value' } } },
  });
  await page.route('**/g.json', (route) => route.fulfill({ json: graph }));
  const body = `<script type="module" src="rete-geometry.js"></script>
    <rete-geometry src="g.json"></rete-geometry><rete-geometry src="g.json" viewer></rete-geometry>`;
  await page.route('**/host.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${baseURL}host.html`);
  const editor = new Editor(page);
  await expect(editor.value('circle', 'curve')).toContainText('closed');
  await expect(page.locator('rg-viewer rg-control')).toHaveCount(1);
  await expect.poll(() => page.workers().length).toBe(2);
  await page.locator('rete-geometry[viewer]').evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(1);
});

test('rete-geometry edit opens a file with the data beside it, and saves back to it', async ({ page }, info) => {
  const path = info.outputPath('edited.graph.json');
  writeFileSync(info.outputPath('d.csv'), '1,2\n3,4\n');
  writeFileSync(
    path,
    JSON.stringify(graphFile({ ...sum(1), data: { type: 'file.points', inputs: { file: 'd.csv' } } })),
  );
  const server = spawn(process.execPath, ['bin/rete-geometry.js', 'edit', path]);
  try {
    const address = String(await once(server.stdout, 'data')).trim();
    await page.goto(address);
    const editor = new Editor(page);
    await editor.ready();
    await expect(editor.value('data', 'points')).toContainText('2 points');
    await editor.type('sum', 'a', '7');
    await editor.press('ControlOrMeta+s');
    const saved = () => JSON.parse(readFileSync(path, 'utf8'));
    await expect.poll(() => saved().nodes.sum.inputs.a).toBe(7);
    expect(saved().files).toBeUndefined();
    expect((await fetch(new URL('/graph', address))).status).toBe(404);
  } finally {
    server.kill();
  }
});

async function startTutorial(page, title) {
  await page.getByRole('button', { name: 'Gallery' }).click();
  await page.locator('rg-gallery button', { hasText: title }).first().click();
  return page.getByRole('region', { name: 'Tutorial' });
}

test('a tutorial notices a step done by hand', async ({ editor, page }) => {
  const panel = await startTutorial(page, 'Your first graph');
  await panel.getByRole('button', { name: 'Next' }).click();
  await editor.add('curve.interpolate', [620, 760]);
  await expect(panel).toContainText('Done');
  await panel.getByRole('button', { name: 'Next' }).click();
  await editor.settled();
  await editor.wire('points.points', 'curve.points');
  await expect(panel).toContainText(/Step 3.*Done/s);
});

for (const [name, { title, tutorial }] of tutorials) {
  test(`the tutorial ${name} can be walked to its end`, async ({ editor, page }) => {
    const panel = await startTutorial(page, title);
    for (const [index, { add, set }] of tutorial.steps.entries()) {
      await expect(panel).toContainText(`Step ${index + 1} of`);
      if (add || set) await panel.getByRole('button', { name: 'Do it for me' }).click();
      await panel.getByRole('button', { name: /Next|Finish/ }).click();
    }
    await expect(panel).toBeHidden();
    await editor.settled();
    await expect(page.locator('[data-status="error"]')).toHaveCount(0);
  });
}
