import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support.ts';

const SCENE = {
  size: { type: 'input.slider', position: [0, 0] },
  bend: { type: 'curve.curvature', position: [0, 130] },
  arcs: { type: 'biarc.joint', position: [280, 0] },
  list: { type: 'input.points', bypassed: true, position: [0, 330] },
  broken: { type: 'math.formula', inputs: { formula: '1+' }, position: [280, 330] },
};

for (const colorScheme of ['light', 'dark']) {
  test.describe(() => {
    test.use({ colorScheme });
    test(`has no serious accessibility finding in its panes, menus and dialogs: ${colorScheme}`, async ({
      editor,
      page,
    }) => {
      const check = async (within = 'rg-app') => {
        const { violations } = await new AxeBuilder({ page })
          .include({ fromShadowDom: [within].flat() })
          .setLegacyMode()
          .analyze();
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`))).toEqual([]);
      };
      const checkOpen = async (role, ...within) => {
        await page.getByRole(role).waitFor();
        await check(['rg-app', ...within]);
        await editor.press('Escape');
        await expect(page.getByRole(role)).toHaveCount(0);
      };
      await expect(page.locator('rg-app')).toHaveAttribute('theme', colorScheme);
      const box = { y: -90, width: 200, height: 60 };
      await editor.open(SCENE, {
        frames: [{ ...box, x: 0, text: 'Frame' }],
        notes: [{ ...box, x: 280, text: 'Note' }],
      });
      await check(['rg-app', 'rg-inspector']);
      await editor.select('arcs');
      await page.locator('rg-inspector summary').first().click();
      await page.locator('rg-inspector table').waitFor();
      await page.locator('rg-viewport rg-plot canvas').waitFor();
      await check();
      await editor.select('arcs');
      await editor.press('Shift+F10');
      await checkOpen('menu', '#Actions');
      for (const [key, ...within] of [
        ['F2', 'dialog'],
        ['?', 'dialog'],
        ['Shift+A', 'rg-palette'],
      ]) {
        await editor.press(key);
        await checkOpen('dialog', ...within);
      }
      await editor.node('list').getByRole('button', { name: 'Edit points' }).click();
      await checkOpen('dialog', 'rg-canvas', '[data-node=list]');
      await editor.type('size', 'value', '1');
      await editor.menu('File', 'New');
      await checkOpen('dialog', 'dialog');
    });
  });
}

test('tells types and states apart by more than colour', async ({ editor }) => {
  await editor.open(SCENE);
  const shapeOf = (port) =>
    editor.socket('arcs', 'output', port).evaluate((socket) => {
      const { borderRadius, rotate, borderWidth } = getComputedStyle(socket, '::before');
      return [borderRadius, rotate, borderWidth].join();
    });
  expect(new Set(await Promise.all(['joint', 'curve', 'radii', 'twist'].map(shapeOf))).size).toBe(4);
  await expect(editor.node('list')).toContainText('bypassed');
  await expect(editor.node('broken').locator('.messages')).toContainText('formula');
  await expect(editor.page.getByRole('button', { name: /\d errors?/ })).toBeVisible();
});

test('walks its menus by keyboard, and enlarges the viewport', async ({ editor, page }) => {
  const viewport = page.locator('rg-viewport');
  await page.getByRole('button', { name: 'File', exact: true }).press('Enter');
  await editor.press('ArrowLeft');
  await expect(page.getByRole('menu', { name: 'View' })).toBeVisible();
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter']) await editor.press(key);
  await expect(page.locator('rg-canvas')).toBeHidden();
  expect((await viewport.boundingBox()).width).toBe(1440);
  await editor.press('Escape');
  await expect(page.getByRole('application', { name: 'Graph canvas' })).toBeFocused();
  await editor.press('Shift+V');
  await expect.poll(async () => (await page.locator('rg-canvas').boundingBox()).width).toBe(1440);
});

test('resizes its panes, remembers them and the theme, and stacks them on a tablet', async ({ editor, page }) => {
  const [canvas, viewport] = [page.locator('rg-canvas'), page.locator('rg-viewport')];
  const { width } = await canvas.boundingBox();
  await editor.dragBy(page.getByRole('separator', { name: 'across' }), -200, 0);
  await editor.menu('View', 'Light or dark');
  await page.reload();
  await editor.ready();
  await expect(page.locator('rg-app')).toHaveAttribute('theme', 'dark');
  expect((await canvas.boundingBox()).width).toBeCloseTo(width - 200, -1);
  await page.setViewportSize({ width: 768, height: 1024 });
  const [below, above] = [await canvas.boundingBox(), await viewport.boundingBox()];
  expect(below.width).toBe(768);
  expect(below.y).toBeGreaterThanOrEqual(above.y + above.height);
});
