import { CHAIN, expect, middle, test } from './support.ts';

test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true });

/** Fingers on the screen. Their events carry times, so that a tap or a hold is one however slow the machine. */
async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  let clock = 0;
  const send = (type, points, later = 0.016) => {
    clock += later;
    const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
    return session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: clock });
  };
  /** Each path is a start and an end. The fingers rest for `rest` seconds before they move or lift. */
  const stroke = async (paths, rest = 0.016) => {
    const ends = await Promise.all(paths.map((path) => Promise.all(path.map(middle))));
    clock = Math.max(clock, Date.now() / 1000 - 1);
    await send(
      'touchStart',
      ends.map(([from]) => from),
    );
    clock += rest;
    for (const t of ends[0].length > 1 ? [0.25, 0.5, 0.75, 1] : [])
      await send(
        'touchMove',
        ends.map(([from, to]) => from.map((x, k) => x + t * (to[k] - x))),
      );
    await send('touchEnd', []);
  };
  return { stroke, drag: (from, to) => stroke([[from, to]]), hold: (...path) => stroke([path], 0.6) };
}

test('builds a graph with fingers alone', async ({ editor, page }) => {
  await editor.open({ a: CHAIN.a });
  const { drag, hold, stroke } = await fingers(page);
  await hold([540, 620]);
  await page.getByRole('menuitem', { name: 'Add a node' }).tap();
  await page.getByRole('option', { name: 'math.multiply' }).tap();
  await drag(editor.socket('a', 'output', 'value'), editor.socket('multiply', 'input', 'a'));
  await editor.socket('a', 'output', 'value').tap();
  await editor.socket('multiply', 'input', 'b').tap();
  await expect(editor.node('multiply').locator('.output .value')).toHaveText('9');
  const [x, y] = await middle(editor.field('a', 'value'));
  await drag([x, y], [x + 100, y]);
  await expect(editor.node('multiply').locator('.output .value')).toHaveText('16');

  const title = editor.node('a').locator('header b');
  const [left, top] = await middle(title);
  await drag(title, [left - 60, top + 40]);
  expect((await editor.graph()).nodes.a.position).toEqual([-60, 40]);
  await drag([100, 1100], [60, 1100]);
  await expect.poll(async () => (await middle(title))[0]).toBeCloseTo(left - 100, -1);
  await stroke([
    [
      [200, 1100],
      [225, 1100],
    ],
    [
      [400, 1100],
      [375, 1100],
    ],
  ]);
  await expect.poll(async () => (await editor.node('a').boundingBox()).width).toBeLessThan(190);

  await hold([20, 1120], [800, 600]);
  await hold(title);
  await page.getByRole('menuitem', { name: 'Delete', exact: true }).tap();
  expect((await editor.graph()).nodes).toEqual({});
  await page.getByRole('button', { name: 'Undo' }).tap();
  await expect(editor.node('multiply')).toBeVisible();
});

test('orbits, pinches, picks and drags a handle with fingers', async ({ editor, page }) => {
  const points = [
    [0, 0, 0],
    [4, 0, 0],
    [4, 3, 2],
  ];
  await editor.open({ path: { type: 'curve.polyline', inputs: { points } } });
  const { drag, stroke } = await fingers(page);
  const camera = () => page.locator('rg-viewport').evaluate((view) => view.projection.camera);
  const before = await camera();
  await drag([30, 480], [70, 480]);
  await expect.poll(async () => (await camera()).azimuth).toBeLessThan(before.azimuth - 0.2);
  await stroke([
    [
      [100, 490],
      [150, 490],
    ],
    [
      [300, 490],
      [250, 490],
    ],
  ]);
  await expect.poll(async () => (await camera()).radius / before.radius).toBeCloseTo(2, 0);
  await editor.settled();
  await page.touchscreen.tap(...(await editor.onScreen([4, 1.5, 1])));
  await expect(page.getByLabel('Node id')).toHaveValue('path');
  const [x, y] = await editor.onScreen(points[2]);
  await drag([x, y], [x, y - 40]);
  const moved = (await editor.graph()).nodes.path.inputs.points[2];
  expect(await editor.onScreen(moved)).toEqual([expect.closeTo(x, -1), expect.closeTo(y - 40, -1)]);
});
