import { gzipSync } from 'node:zlib';
import { Editor, expect, test } from './support.ts';

test('the first screen loads under 400 kB of compressed script, its worker included', async ({ browser, baseURL }) => {
  test.skip(Boolean(process.env.EDITOR_URL), 'only the built editor is bundled');
  const context = await browser.newContext({ baseURL });
  const scripts = new Set<string>();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  const page = await context.newPage();
  await (await new Editor(page).start()).settled();
  await page.waitForLoadState('networkidle');

  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await context.request.get(url)).body()).length;
  console.log(`first screen: ${Math.round(bytes / 1000)} kB in ${scripts.size} scripts`);
  expect([...scripts].filter((url) => /\/(worker|renderer|fit)-/.test(url)).length).toBeGreaterThanOrEqual(3);
  expect(bytes).toBeLessThan(400_000);
  await context.close();
});

test('a node whose code cannot be fetched says so, and the others still run', async ({ editor, context }) => {
  await context.route(/\/blend[-/]/, (route) => route.abort());
  await editor.open({ box: { type: 'blend.roundedBox' }, sum: { type: 'math.add', inputs: { a: 2, b: 3 } } });
  await expect(editor.node('box')).toContainText('could not be fetched');
  await expect(editor.value('sum', 'value')).toHaveText('5');
});
