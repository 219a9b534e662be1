import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dataPath, hasData } from '../support/data.ts';
import { expect, test } from './support.ts';

const wave = (size) =>
  Array.from({ length: 300 }, (_, i) => `${(size * i) / 299},${0.2 * size * Math.sin(i / 20)}`).join('\n');

async function fitsAndAgrees(editor, name, text) {
  const deviation = async () => {
    await editor.settled();
    return Number(await editor.value('fit', 'deviation').textContent());
  };
  await editor.drop(name, text);
  await expect(editor.value('data', 'points')).toContainText('points');
  await expect(editor.node('fit')).toHaveAttribute('data-status', 'ok');
  const slider = editor.field('tolerance', 'value');
  const [fine, tolerance] = [await deviation(), Number(await slider.inputValue())];
  expect(fine).toBeLessThanOrEqual(tolerance);
  const segments = async () => Number(/(\d+) segment/.exec(await editor.value('fit', 'curve').textContent())[1]);
  const many = await segments();
  await editor.dragBy(slider, 40, 0);
  const coarse = await deviation();
  expect(await segments()).toBeLessThan(many);
  expect(coarse).toBeLessThanOrEqual(Number(await slider.inputValue()));

  const { path } = await editor.save();
  const command = ['--import', 'tsx', 'src/cli/main.ts', 'run', path, '--get', 'fit.deviation'];
  const headless = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
  expect(headless['fit.deviation'] / coarse).toBeCloseTo(1, 4);
}

for (const size of [1e-3, 5000]) {
  test(`fits dropped points of size ${size}, follows the slider, and agrees with the command`, ({ editor }) =>
    fitsAndAgrees(editor, 'wave.csv', wave(size)));
}

test('fits the Monza track', async ({ editor }) => {
  test.skip(!hasData, 'needs RETE_GEOMETRY_DATA');
  await fitsAndAgrees(editor, 'Monza.csv', readFileSync(dataPath('track/Monza.csv'), 'utf8'));
});

test('fits a pasted table beside the work in hand', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-write']);
  await editor.open({ mine: { type: 'input.number' } });
  await page.evaluate((text) => navigator.clipboard.writeText(text), wave(10).replaceAll(',', '\t'));
  await editor.press('ControlOrMeta+v');
  await expect(editor.node('fit')).toHaveAttribute('data-status', 'ok');
  expect(Object.keys((await editor.save()).graph.nodes)).toEqual(['mine', 'data', 'tolerance', 'fit']);
});

test('names the line of a file that it cannot read', async ({ editor }) => {
  await editor.drop('bad.csv', '0,0\n1,1\n2,oops\n3,1\n4,0\n');
  await expect(editor.node('data').locator('.messages')).toContainText(/lines? 3/);
});

test('offers the file that a node wrote', async ({ editor, page }) => {
  await editor.open({
    circle: { type: 'curve.circle' },
    write: { type: 'file.export', inputs: { geometry: { from: 'circle.curve' }, file: 'ring.svg' } },
  });
  const button = editor.node('write').getByRole('button', { name: 'Download ring.svg' });
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  expect(download.suggestedFilename()).toBe('ring.svg');
  expect(readFileSync(await download.path(), 'utf8')).toContain('<svg');
});
