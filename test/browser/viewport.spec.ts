import { Editor, expect, test } from './support.ts';

const RED = '#ff0000';
const CORNERS = [
  [0, 0],
  [4, 0],
  [4, 3],
];
const path = (points = CORNERS) => ({ type: 'curve.polyline', inputs: { points }, color: RED });

const view = (page) => page.locator('rg-viewport');
const button = (page, name) => view(page).getByRole('button', { name, exact: true });
const inputOf = (page, id, input) =>
  view(page).evaluate((view, [id, input]) => view.workbench.graph.nodes[id].inputs[input], [id, input]);

test('a planar result opens flat in its colour, and a click on it selects its node', async ({ editor, page }) => {
  await editor.open({ path: path() });
  await expect(button(page, 'Top')).toHaveAttribute('aria-pressed', 'true');
  await expect.poll(() => editor.isRed([4, 1.5])).toBe(true);
  expect(await editor.isRed([2, 1.5])).toBe(false);
  await page.mouse.click(...(await editor.onScreen([2, 0])));
  await expect(page.getByLabel('Node id')).toHaveValue('path');
  await page.mouse.click(...(await editor.onScreen([1, 2])));
  await expect(page.getByLabel('Graph title')).toBeVisible();
});

test('tiny data far from the origin is drawn where it is, and orbits', async ({ editor, page }) => {
  const far = (x, y, z) => [5e6 + x * 1e-4, 5e6 + y * 1e-4, z * 1e-4];
  await editor.open({ path: path([far(0, 0, 0), far(4, 0, 0), far(4, 3, 2)]) });
  await expect(button(page, '3D')).toHaveAttribute('aria-pressed', 'true');
  const before = await editor.onScreen(far(0, 0, 0));
  const { x, y } = await view(page).boundingBox();
  await editor.drag([x + 20, y + 80], [x + 80, y + 90]);
  expect(await editor.onScreen(far(0, 0, 0))).not.toEqual(before);
  await expect.poll(() => editor.isRed(far(2, 0, 0))).toBe(true);
});

test('a handle writes back in one undo step, and arrow keys nudge it', async ({ editor, page }) => {
  await editor.open({ path: path() });
  const grip = button(page, 'Move path points 2');
  await editor.drag(grip, await editor.onScreen([3, 2]));
  const moved = (await inputOf(page, 'path', 'points'))[2];
  expect(moved).toEqual([expect.closeTo(3, 1), expect.closeTo(2, 1)]);
  await expect.poll(() => editor.isRed([3.5, 1])).toBe(true);
  await editor.press('ControlOrMeta+z');
  expect(await inputOf(page, 'path', 'points')).toEqual(CORNERS);
  await grip.press('Shift+ArrowDown');
  expect((await inputOf(page, 'path', 'points'))[2][1]).toBeLessThan(3);
});

test('a point slides on its sphere and carries its tangent along', async ({ editor, page }) => {
  const inputs = { start: [1, 0, 0], startTangent: [0, 1, 0], end: [0, 0, 1], endTangent: [-1, 0, 0] };
  await editor.open({ arc: { type: 'sphere.quarticHermite', inputs } });
  await editor.dragBy(button(page, 'Move arc start'), 30, -20);
  const [start, tangent] = [await inputOf(page, 'arc', 'start'), await inputOf(page, 'arc', 'startTangent')];
  expect(start).not.toEqual(inputs.start);
  expect(Math.hypot(...start)).toBeCloseTo(1, 12);
  expect(start.reduce((sum, x, k) => sum + x * tangent[k], 0)).toBeCloseTo(0, 12);
});

test('a sphere appears under points that slide on it, and a point slides on any quadric', async ({ editor, page }) => {
  const matrix = [
    [1, 0, 0, 0],
    [0, 4, 0, 0],
    [0, 0, 9, 0],
    [0, 0, 0, -1],
  ];
  const ends = { start: [1, 0, 0], startTangent: [0, 1, 0], end: [0, 0, 1 / 3], endTangent: [0, 1, 0] };
  await editor.open({ arc: { type: 'sphere.quarticHermite' } });
  await button(page, 'Grid').click();
  await button(page, 'Top').click();
  const brightness = async (point) => (await editor.colorsAt(point, 1))[0][0];
  await expect
    .poll(async () => (await brightness([-0.8, -0.8])) - (await brightness([-0.6, -0.6])))
    .toBeGreaterThan(15);
  await editor.open({ arc: { type: 'biarc.joint', inputs: { ...ends, quadric: { matrix } } } }, { title: 'Ellipsoid' });
  await editor.dragBy(button(page, 'Move arc start'), 25, -10);
  const [x, y, z] = await inputOf(page, 'arc', 'start');
  expect(x).toBeLessThan(0.999);
  expect(x * x + 4 * y * y + 9 * z * z).toBeCloseTo(1, 12);
});

test('a tangent follows its handle, and a plane shifts and tilts', async ({ editor, page }) => {
  await editor.open({ arcs: { type: 'biarc.joint', inputs: { start: [0, 0], startTangent: [0, 1] } } });
  await editor.drag(button(page, 'Move arcs startTangent'), await editor.onScreen([0.6, 0.8]));
  expect(await inputOf(page, 'arcs', 'startTangent')).toEqual([expect.closeTo(0.6, 1), expect.closeTo(0.8, 1)]);
  await editor.press('ControlOrMeta+z');

  const area = { type: 'surface.measure', inputs: { surface: { from: 'cap.surface' } } };
  await editor.open({ cap: { type: 'quadric.trim', inputs: { halfspaces: [[0, 0, 1, 0]] } }, area }, { title: 'Cap' });
  await button(page, 'Front').click();
  const [[, from], [, to]] = [await editor.onScreen([0, 0, 0]), await editor.onScreen([0, 0, 0.5])];
  await editor.dragBy(button(page, 'Move cap halfspaces 0'), 0, to - from);
  expect(await inputOf(page, 'cap', 'halfspaces')).toEqual([[0, 0, 1, expect.closeTo(-0.5, 1)]]);
  // A cap of the unit sphere has an area of 2π times its height.
  await expect.poll(async () => Number(await editor.value('area', 'area').textContent())).toBeCloseTo(Math.PI, 1);
  await editor.dragBy(button(page, 'Move cap halfspaces 0 normal'), 56, 0);
  const [[a, b, c]] = await inputOf(page, 'cap', 'halfspaces');
  expect([a, b, c]).toEqual([expect.closeTo(Math.SQRT1_2, 1), expect.closeTo(0, 6), expect.closeTo(Math.SQRT1_2, 1)]);
});

test('highlights a selected node, shows control nets, and hides and recolours one node', async ({ editor, page }) => {
  const points = [
    [0, 0],
    [0, 4],
    [4, 4],
  ];
  await editor.open({ path: path(), bend: { type: 'curve.bezier', inputs: { points }, color: RED } });
  await button(page, 'Grid').click();
  const shows = (point, test) => async () => (await editor.colorsAt(point, 4)).some(test);
  const glow = ([red, green, blue]) => red > 240 && green > 170 && blue < 130;
  const ink = ([, green]) => green < 220;
  await expect.poll(() => editor.isRed([2, 0])).toBe(true);
  expect(await shows([2, 0], glow)()).toBe(false);
  await editor.select('path');
  await expect.poll(shows([2, 0], glow)).toBe(true);
  expect(await shows([1, 3], glow)()).toBe(false);

  expect(await shows([0, 3], ink)()).toBe(false);
  await button(page, 'Nets').click();
  await expect.poll(shows([0, 3], ink)).toBe(true);

  await page.getByLabel('Colour', { exact: true }).fill('#0000ff');
  await expect.poll(shows([2, 0], ([red, , blue]) => red < 40 && blue > 230)).toBe(true);
  await editor.node('path').getByRole('button', { name: 'Show in the viewport' }).click();
  await expect(button(page, 'Move path points 1')).toHaveCount(0);
  await expect.poll(shows([2, 0], ink)).toBe(false);
  expect(await editor.isRed([1, 3])).toBe(true);
});

test('has standard views, zooms and fits, and draws its axes', async ({ editor, page }) => {
  await editor.open({
    path: path([
      [-1, -1, -1],
      [4, 1, 1],
      [4, 3, 2],
    ]),
  });
  const origin = () => editor.onScreen([0, 0, 0]);
  const heading = async (axis) => {
    const [from, to] = [await origin(), await editor.onScreen(axis)];
    return to.map((x, k) => Math.sign(Math.round(x - from[k])) || 0);
  };
  for (const [name, right, up] of [
    ['Front', [1, 0, 0], [0, 0, 1]],
    ['Right', [0, 1, 0], [0, 0, 1]],
    ['Top', [1, 0, 0], [0, 1, 0]],
  ]) {
    await button(page, name).click();
    expect([await heading(right), await heading(up)]).toEqual([
      [1, 0],
      [0, -1],
    ]);
  }
  const onYAxis = async () => (await editor.colorsAt([0, 1.7])).some(([red, green]) => green > red + 15);
  await expect.poll(onYAxis).toBe(true);
  await button(page, 'Grid').click();
  await expect.poll(onYAxis).toBe(false);
  const fitted = await origin();
  await page.mouse.move(...fitted);
  await page.mouse.wheel(0, -900);
  await expect(button(page, 'Move path points 2')).toHaveCount(0);
  expect(await origin()).toEqual(fitted.map((x) => expect.closeTo(x, -1)));
  await button(page, 'Fit').click();
  await expect(button(page, 'Move path points 2')).toBeVisible();
});

test('a surface is shaded, edged with its boundary, and can be picked', async ({ editor, page }) => {
  await editor.open({
    cut: { type: 'plane.fromNormal', hidden: true },
    cap: { type: 'quadric.trim', inputs: { halfspaces: { from: 'cut.plane' } }, color: RED },
  });
  await button(page, 'Top').click();
  const reds = async (point) => (await editor.colorsAt(point)).map(([red]) => red);
  await expect.poll(async () => (await reds([-0.4, 0.5]))[0] - (await reds([0.6, -0.6]))[0]).toBeGreaterThan(60);
  await button(page, 'Front').click();
  await editor.settled();
  expect(Math.min(...(await reds([-0.4, 0])))).toBeLessThan(Math.min(...(await reds([-0.4, 0, 0.1]))) - 25);
  await page.mouse.click(...(await editor.onScreen([0.3, 0, 0.5])));
  await expect(editor.node('cap')).toHaveClass(/selected/);
});

test('a failed node shows nothing, and data that leaves the picture is followed', async ({ editor, page }) => {
  await editor.open({ path: path() });
  const set = (points) =>
    view(page).evaluate((view, points) => view.workbench.setInput('path', 'points', points), points);
  await set(CORNERS.map(([x, y]) => [x + 1000, y]));
  await expect(button(page, 'Move path points 2')).toBeVisible();
  await expect.poll(() => editor.isRed([1002, 0])).toBe(true);
  await set('nonsense');
  await expect.poll(() => editor.isRed([1002, 0])).toBe(false);
});

test('a result that an edit has outdated is dimmed until the new one comes', async ({ editor, page }) => {
  await editor.open({ path: path() });
  await view(page).evaluate(({ workbench }) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      Worker.prototype.postMessage = post;
      globalThis.deliver = () => this.postMessage(message);
    };
    workbench.setInput('path', 'points', [
      [0, 0],
      [4, 0],
      [3, 3],
    ]);
  });
  await expect(view(page).getByText('Updating…')).toBeVisible();
  await expect.poll(() => editor.isRed([2, 0])).toBe(false);
  await page.evaluate(() => globalThis.deliver());
  await expect.poll(() => editor.isRed([2, 0])).toBe(true);
});

test('a thousand edits leave the GPU buffers where they were', async ({ page }) => {
  await page.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    Object.assign(globalThis, { createBuffer: 0, deleteBuffer: 0 });
    for (const name of ['createBuffer', 'deleteBuffer']) {
      const original = gl[name];
      gl[name] = function (...args) {
        globalThis[name]++;
        return original.apply(this, args);
      };
    }
  });
  const editor = await new Editor(page).start();
  await editor.open({ path: path() });
  await expect.poll(() => editor.isRed([2, 0])).toBe(true);
  const counts = () =>
    page.evaluate(() => [globalThis.createBuffer, globalThis.createBuffer - globalThis.deleteBuffer]);
  const [made, live] = await counts();
  await view(page).evaluate(async ({ workbench }) => {
    for (let i = 1; i <= 1000; i++) {
      workbench.setInput('path', 'points', [
        [0, 0],
        [4, 0],
        [4 - i / 1000, 3],
      ]);
      if (i % 25 === 0) await workbench.plugin.settled().then(() => new Promise(requestAnimationFrame));
    }
  });
  await editor.settled();
  const after = await counts();
  expect(after[0]).toBeGreaterThan(made + 40);
  expect(after[1]).toBe(live);
});

test('without WebGL the viewport says so, and handles still edit', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  });
  const editor = await new Editor(page).start();
  await editor.open({ path: path() });
  await expect(view(page).getByRole('status')).toContainText('WebGL 2 is not available');
  await editor.dragBy(button(page, 'Move path points 0'), 30, 0);
  expect((await inputOf(page, 'path', 'points'))[0][0]).toBeGreaterThan(0);
});

test('profiles are plotted, and kinds of knot have a legend', async ({ editor, page }) => {
  await editor.open({ bend: { type: 'curve.curvature' }, knots: { type: 'fit.knots' } });
  await expect(view(page).getByRole('list', { name: 'Legend' })).toContainText('knot');
  await view(page).locator('rg-plot .u-over').first().hover();
  await expect(view(page).locator('rg-plot .key').first()).toContainText(/curvature -?\d/);
});

test('a trimmed surface shows its domain', async ({ editor, page }) => {
  await editor.open({ trim: { type: 'quadric.trim', inputs: { halfspaces: [[0, 0, 1, 0]] } } });
  await expect(view(page).getByRole('img', { name: 'Domain of face 0' })).toBeVisible();
  await button(page, 'Plots').click();
  await expect(view(page).getByRole('figure')).toHaveCount(0);
});

test('the viewport gives its view as pictures that a browser opens', async ({ editor, page }) => {
  await editor.open({ path: path() });
  const [png, svg] = await view(page).evaluate(async (view) => {
    const width = async (format, type) => {
      const image = new Image();
      image.src = URL.createObjectURL(new Blob([await view.picture(format, '{}')], { type }));
      await image.decode();
      return image.naturalWidth / view.clientWidth;
    };
    return [await width('png', 'image/png'), await width('svg', 'image/svg+xml')];
  });
  expect([png, svg]).toEqual([expect.closeTo(2, 1), expect.closeTo(1, 1)]);
});

test('a million points are drawn and can be picked', async ({ editor, page }) => {
  await editor.open({
    cloud: {
      type: 'points.parametric',
      color: RED,
      inputs: { x: 'cos(t)', y: 'sin(t)', z: '0', from: 0, to: 6, count: 1e6 },
    },
  });
  await expect.poll(() => editor.isRed([0, 1])).toBe(true);
  await page.mouse.click(...(await editor.onScreen([-1, 0])));
  await expect(page.getByLabel('Node id')).toHaveValue('cloud');
});

test('a motion plays on the timeline', async ({ editor, page }) => {
  await editor.open({ path: path() });
  await view(page).evaluate(({ workbench }) => {
    const packed = (dim, ...coords) => ({ dim, coords: Float64Array.from(coords) });
    const rotations = packed(4, 0, 0, 0, 1, 0, 0, Math.SQRT1_2, Math.SQRT1_2);
    const poses = { times: Float64Array.of(0, 1), rotations, positions: packed(3, 0, 0, 0, 4, 0, 0) };
    workbench.report('path').presentation = { drawings: [{ kind: 'motion', poses }], handles: [] };
    workbench.select([]);
  });
  await button(page, 'Top').click();
  const isBody = () => editor.isRed([4.08, 0.08], { least: 170, most: 110 });
  expect(await isBody()).toBe(false);
  await view(page).getByRole('slider', { name: 'Time' }).press('End');
  await expect.poll(isBody).toBe(true);
  await editor.press('Home');
  await button(page, 'Play').click();
  await expect(view(page).getByRole('slider', { name: 'Time' })).not.toHaveValue('0');
  await button(page, 'Pause').click();
  await expect(button(page, 'Play')).toBeVisible();
});

test('the inspector tabulates and copies outputs, and renames a node', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.open({
    data: { type: 'input.points', inputs: { points: CORNERS } },
    path: { type: 'curve.polyline', inputs: { points: { from: 'data.points' } } },
  });
  await editor.select('data');
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await inspector.locator('summary').first().click();
  await expect(inspector.locator('tbody tr').last().locator('td')).toHaveText(['2', '4', '3']);
  await inspector.getByRole('button', { name: 'Copy table' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('x\ty\n0\t0\n4\t0\n4\t3');
  await inspector.getByLabel('Node id').fill('corners');
  await editor.press('Enter');
  expect(await inputOf(page, 'path', 'points')).toEqual({ from: 'corners.points' });
});

test('the inspector edits inputs, plots numbers, and gives the time, formulas and source', async ({ editor, page }) => {
  await editor.open({ solve: { type: 'qp.solve' }, dice: { type: 'math.random' }, arcs: { type: 'biarc.joint' } });
  const inspector = page.getByRole('region', { name: 'Inspector' });
  await editor.select('dice');
  await inspector.getByLabel('count', { exact: true }).fill('12');
  await editor.press('Enter');
  await inspector.locator('summary').first().click();
  await expect(inspector.locator('tbody tr')).toHaveCount(12);
  await expect(inspector.locator('rg-plot canvas')).toBeVisible();
  await editor.select('arcs');
  await expect(inspector).toContainText('Source: Wang 1992');
  await editor.select('solve');
  await expect(page.getByRole('region', { name: 'Help' }).locator('math').first()).toBeVisible();
  await expect(page.locator('rg-inspector .time')).toHaveText(/\d ms/);
});
