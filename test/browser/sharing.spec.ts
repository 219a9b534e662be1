import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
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

test('a graph is exported as a TypeScript program', async ({ editor, page }) => {
  await editor.open(sum(41), { title: 'The answer' });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    editor.menu('File', 'Export a TypeScript program'),
  ]);
  expect(download.suggestedFilename()).toBe('the-answer.ts');
  expect(readFileSync(await download.path(), 'utf8')).toContain('const sum = await nodes.math.add({ a: 41, b: 1 });');
});
