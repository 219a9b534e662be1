import { Editor, expect, graphFile, test } from './support.ts';

const ONE = { a: { type: 'input.number', inputs: { value: 1 } } };
const autosaved = (editor) => editor.page.locator('[data-autosaved="true"]').waitFor();

test('brings back the graph and its data after a reload, in each of two tabs', async ({ editor, page, context }) => {
  const files = { 'data.csv': { text: '1,2\n' } };
  await editor.open(ONE, { files });
  await editor.type('a', 'value', '7');
  await autosaved(editor);
  const other = await new Editor(await context.newPage()).start();
  await other.open(ONE);
  await other.type('a', 'value', '8');
  await autosaved(other);
  await page.reload();
  await other.page.reload();
  await expect(other.value('a', 'value')).toHaveText('8');
  await expect(editor.value('a', 'value')).toHaveText('7');
  await editor.ready();
  expect((await editor.save()).graph.files).toEqual(files);
});

test('a new tab recovers the work of one that crashed', async ({ editor, page, context }) => {
  await editor.open(ONE);
  await editor.type('a', 'value', '7');
  await autosaved(editor);
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;
  const next = await new Editor(await context.newPage()).start();
  await expect(next.value('a', 'value')).toHaveText('7');
});

test('asks before it discards unsaved work, and keeps the graph when a file is bad', async ({ editor, page }) => {
  await editor.open(ONE);
  await editor.type('a', 'value', '7');
  await editor.drop('broken.graph.json', '{ "format": "rete-geometry",');
  await expect(editor.notice).toContainText('not valid JSON');
  await editor.menu('File', 'New');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(editor.value('a', 'value')).toHaveText('7');
  await editor.drop('other.graph.json', JSON.stringify(graphFile({ b: ONE.a })));
  await page.getByRole('button', { name: 'Discard' }).click();
  await expect(editor.value('b', 'value')).toHaveText('1');
});

test('reports full storage', async ({ editor, page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await editor.open(ONE);
  await expect(page.locator('.banner')).toContainText('storage is full');
});

test('opens a foreign file, says what is wrong, and saves all of it', async ({ editor }) => {
  const number = (from, x, y) => ({ type: 'input.number', inputs: { value: { from } }, position: [x, y] });
  const nodes = {
    alien: { type: 'other.thing', inputs: { size: [1, { deep: true }] }, extra: 'kept', position: [0, 0] },
    fed: number('alien.result', 300, 0),
    loose: number('ping.missing', 0, 200),
    ping: number('pong.value', 0, 400),
    pong: number('ping.value', 300, 400),
  };
  const fields = { version: 7, title: 'Foreign', frames: [null, { x: 'left' }], notes: 'none', future: { a: 1 } };
  await editor.open(nodes, fields);
  await expect(editor.notice).toContainText('format version 7');
  await expect(editor.node('alien')).toContainText('unknown node type "other.thing"');
  await expect(editor.node('fed')).toContainText('waits for alien');
  await expect(editor.node('loose')).toContainText('has no output "missing"');
  await expect(editor.node('ping')).toContainText('cycle');
  expect((await editor.save()).graph).toEqual(graphFile(nodes, fields));
});
