import { readFileSync } from 'node:fs';
import { circleGraph, downloaded, setSlider, test } from './servers.ts';
import { Editor, expect } from './support.ts';

const graph = JSON.stringify(circleGraph('circle.3dm'));

test('the static editor works under a nested base path, and asks for nothing outside it', async ({ page, serve }) => {
  const { address, requests } = await serve({ editorAt: 'some/deep/path/' });
  await page.goto(`${address}some/deep/path/`);
  const thumbnail = page.locator('rg-gallery img').first();
  await expect.poll(() => thumbnail.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  const editor = new Editor(page);
  await editor.open(circleGraph('circle.3dm').nodes);
  const { bytes } = await downloaded(page, () => page.getByRole('button', { name: 'Download circle.3dm' }).click());
  expect(bytes.toString('latin1')).toMatch(/^3D Geometry File Format/);
  expect(requests.filter(({ found }) => !found)).toEqual([]);
});

test('a script from another origin embeds an editor and two viewers, each on its own', async ({ page, serve }) => {
  const library = await serve({ editorAt: 'lib/', cors: true });
  const body = `<!doctype html><script type="module" src="${library.address}lib/rete-geometry.js"></script>
    <rete-geometry id="editor" src="g.json"></rete-geometry>
    <rete-geometry id="all" src="g.json" viewer></rete-geometry>
    <rete-geometry id="one" src="g.json" viewer sliders="size" theme="dark"></rete-geometry>
    <rete-geometry id="lost" src="missing.json" viewer></rete-geometry>`;
  const site = await serve({ files: { 'index.html': body, 'g.json': graph } });
  await page.goto(site.address);
  const [all, one] = [page.locator('#all'), page.locator('#one')];
  await expect(new Editor(page).value('diameter', 'value')).toHaveText('12');
  await expect(all.locator('rg-control')).toHaveCount(2);
  await expect(one.locator('rg-control')).toHaveCount(1);
  await expect(page.locator('#lost').getByRole('alert')).toContainText('missing.json gave status 404');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await setSlider(one, 'Size', 5);
  await expect(one.getByRole('definition')).toHaveText('30');
  await expect(all.getByRole('definition')).toHaveText('12');
  const { bytes } = await downloaded(page, () => one.getByRole('button', { name: 'circle.3dm' }).click());
  expect(bytes.toString('latin1')).toMatch(/^3D Geometry File Format/);
  await one.getByRole('button', { name: 'Reset' }).click();
  await expect(one.getByRole('definition')).toHaveText('12');

  expect(page.workers()).toHaveLength(3);
  await all.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(2);
  expect(library.requests.filter(({ found }) => !found)).toEqual([]);
});

test('the sample page in the docs works as it stands', async ({ page, serve }) => {
  const [, sample] = /```html\n(.*?)```/s.exec(readFileSync('docs/sharing.md', 'utf8'));
  const { address } = await serve({
    files: { 'index.html': sample, 'bracket.graph.json': graph },
    editorAt: 'editor/',
  });
  await page.goto(address);
  await expect(new Editor(page).value('diameter', 'value')).toHaveText('12');
  await expect(page.locator('rg-viewer').getByRole('definition')).toHaveText('12');
});

test('a link shared from an embedded editor opens in that editor', async ({ page, serve }) => {
  const body = '<script type="module" src="lib/rete-geometry.js"></script><rete-geometry src="g.json"></rete-geometry>';
  await page.goto((await serve({ files: { 'index.html': body, 'g.json': graph }, editorAt: 'lib/' })).address);
  const editor = new Editor(page);
  await editor.ready();
  await editor.open({ sum: { type: 'math.add', inputs: { a: 41, b: 1 } } });
  await editor.menu('File', 'Share a link…');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(editor.value('sum', 'value')).toHaveText('42');
});
