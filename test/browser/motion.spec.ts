import { readFileSync } from 'node:fs';
import { expect, test } from './support.ts';

const example = JSON.parse(
  readFileSync(new URL('../../examples/graphs/camera-move.graph.json', import.meta.url), 'utf8'),
);

test('the camera move plays on the timeline, over a plot of its three angular speeds', async ({ editor, page }) => {
  await editor.open(example.nodes);
  const view = page.locator('rg-viewport');
  const timeline = view.getByRole('group', { name: 'Timeline' });
  const time = timeline.getByRole('slider', { name: 'Time' });
  await expect(page.getByRole('img', { name: 'biarc, slerp, squad against time' }).locator('canvas')).toBeVisible();
  await expect(time).toHaveAttribute('aria-valuetext', '0 of 6');

  // The upper part of the picture, which holds darts but no timeline.
  const { x, y, width } = await view.boundingBox();
  const clip = { x, y, width, height: (await timeline.boundingBox()).y - y - 20 };
  const picture = () => page.screenshot({ clip });
  const atStart = await picture();

  await timeline.getByRole('button', { name: 'Play' }).click();
  await expect.poll(async () => Number(await time.inputValue())).toBeGreaterThan(0.1);
  await timeline.getByRole('button', { name: 'Pause' }).click();
  const paused = await time.inputValue();
  await editor.settled();
  expect(await time.inputValue()).toBe(paused);

  await time.fill('0.5');
  await expect(time).toHaveAttribute('aria-valuetext', '3 of 6');
  await expect.poll(async () => (await picture()).equals(atStart)).toBe(false);
  await time.press('Home');
  await expect.poll(async () => (await picture()).equals(atStart)).toBe(true);
});
