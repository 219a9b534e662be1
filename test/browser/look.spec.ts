import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support.ts';

test('has no serious accessibility finding, light or dark', async ({ editor, page }) => {
  const findings = async () =>
    (await new AxeBuilder({ page }).analyze()).violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  await editor.settled();
  expect(await findings()).toEqual([]);
  await editor.menu('View', 'Light or dark');
  await expect(page.locator('rg-app')).toHaveAttribute('theme', 'dark');
  expect(await findings()).toEqual([]);
  await editor.press('Tab');
  await page.getByRole('listbox').waitFor();
  expect(await findings()).toEqual([]);
});

test('resizes its panes, and stacks them on a tablet', async ({ editor, page }) => {
  const [canvas, viewport] = [page.locator('rg-canvas'), page.locator('rg-viewport')];
  const { width } = await canvas.boundingBox();
  await editor.dragBy(page.getByRole('separator', { name: 'across' }), -200, 0);
  expect((await canvas.boundingBox()).width).toBeCloseTo(width - 200, -1);
  await page.setViewportSize({ width: 768, height: 1024 });
  const [below, above] = [await canvas.boundingBox(), await viewport.boundingBox()];
  expect(below.width).toBe(768);
  expect(below.y).toBeGreaterThanOrEqual(above.y + above.height);
});
