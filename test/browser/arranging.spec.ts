import { CHAIN, expect, middle, test } from './support.ts';

const box = ({ x, y, width, height }) => ({ x, y, width, height });
const inside = (frame, [x, y]) =>
  x > frame.x && y > frame.y && x + 216 < frame.x + frame.width && y < frame.y + frame.height;

test('frames carry their nodes, and notes keep their text', async ({ editor, page }) => {
  await editor.open(CHAIN);
  await editor.select('a');
  await editor.press('Shift+F');
  await page.keyboard.type('Inputs\n');
  await editor.dragBy(page.locator('.frame header'), 0, 100);
  await page.mouse.move(60, 700);
  await editor.press('n');
  await page.keyboard.type('<b>x</b>');
  await editor.press('Escape');
  await editor.dragBy(page.locator('.note .corner'), 30, 20);
  const { nodes, frames, notes } = await editor.graph();
  expect([nodes.a.position, nodes.square.position]).toEqual([[0, 100], CHAIN.square.position]);
  expect(frames[0].text).toBe('Inputs');
  expect(notes).toMatchObject([{ text: '<b>x</b>', width: 246, height: 100 }]);
  await page.locator('.note').dblclick();
  await page.keyboard.type('new');
  expect((await editor.graph()).notes[0].text).toBe('new');
});

test('selects, moves, copies, lays out and deletes frames and notes with nodes', async ({ editor, page }) => {
  const frames = [{ text: 'Steps', x: 260, y: -40, width: 260, height: 520 }];
  const notes = [{ text: 'Side', x: 0, y: 110, width: 150, height: 50 }];
  await editor.open(CHAIN, { frames, notes });
  const { x, y } = await editor.node('a').boundingBox();
  await editor.drag([x - 20, y - 20], [x + 60, y + 130]);
  await editor.press('ArrowDown');
  expect(await editor.graph()).toMatchObject({ frames, notes: [{ y: 122 }], nodes: { a: { position: [0, 12] } } });

  await page.locator('.frame header').click();
  await editor.press('ControlOrMeta+c');
  await page.mouse.move(20, 720);
  await editor.press('ControlOrMeta+v');
  await expect(page.locator('.frame')).toHaveCount(2);
  await editor.press('l');
  const laidOut = await editor.graph();
  const held = (frame) => Object.keys(laidOut.nodes).filter((id) => inside(frame, laidOut.nodes[id].position));
  expect(laidOut.frames.map(held)).toEqual([
    ['square', 'next'],
    ['square2', 'next2'],
  ]);
  expect(box(laidOut.frames[0])).not.toEqual(box(frames[0]));
  expect(laidOut.notes[0].x).toBe(laidOut.nodes.a.position[0]);

  await page.locator('.frame header').first().click();
  await page.locator('.note').click({ modifiers: ['Shift'] });
  await editor.press('Delete');
  const left = await editor.graph();
  expect([left.frames, left.notes, left.nodes]).toEqual([[laidOut.frames[1]], undefined, laidOut.nodes]);
});

test('lays out, zooms to fit, and travels by the minimap', async ({ editor, page }) => {
  await editor.open({ ...CHAIN, far: { type: 'input.number', position: [4000, 0] } });
  await editor.page.mouse.click(20, 60);
  for (let step = 0; step < 7; step++) await editor.press('=');
  await expect(editor.node('far')).toHaveCount(0);
  await page.getByRole('img', { name: 'Minimap' }).click({ position: { x: 124, y: 38 } });
  await expect(editor.node('far')).toBeInViewport();
  await editor.press('Home');
  for (const id of ['a', 'far']) await expect(editor.node(id)).toBeInViewport({ ratio: 0.99 });
  await editor.menu('Graph', 'Lay out');
  for (const id of ['a', 'next', 'far']) await expect(editor.node(id)).toBeInViewport({ ratio: 0.99 });
  const { nodes } = await editor.graph();
  expect(nodes.next.position[0]).toBeGreaterThan(nodes.square.position[0] + 200);
});

test('the context menu acts on the input, node, wire or spot under the pointer', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.open({ a: CHAIN.a, square: CHAIN.square });
  const choose = async (at, name) => {
    await page.mouse.click(...(await middle(at)), { button: 'right' });
    await page.getByRole('menu', { name: 'Actions' }).getByRole('menuitem', { name, exact: true }).click();
    await editor.settled();
  };
  await choose(await editor.alongWire('a.value', 'square.x'), 'Cut the wire');
  await expect(editor.value('square', 'value')).toHaveText('0');
  await choose(editor.field('square', 'x'), 'Make a slider for x');
  await editor.type('x', 'value', '0.5');
  await expect(editor.value('square', 'value')).toHaveText('0.25');
  await choose(editor.field('square', 'formula'), 'Reset formula');
  await expect(editor.value('square', 'value')).toHaveText('3');
  await choose(editor.field('square', 't'), 'Edit t as a list or JSON…');
  await page.getByRole('dialog').getByRole('textbox').fill('1 2');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(editor.value('square', 'value')).toContainText('list of 2: 3');
  await choose(editor.node('a').locator('header b'), 'Cut');
  await expect(editor.node('a')).toHaveCount(0);
  await choose([100, 120], 'Paste');
  await expect
    .poll(() => editor.node('a').boundingBox())
    .toMatchObject({ x: expect.closeTo(100, -1), y: expect.closeTo(120, -1) });

  await page.mouse.move(400, 800);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(450, 800, { steps: 3 });
  await page.mouse.up({ button: 'right' });
  await expect.poll(() => editor.node('a').boundingBox()).toMatchObject({ x: expect.closeTo(150, -1) });
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test('pans while a wire is held against the edge', async ({ editor, page }) => {
  await editor.open({ a: CHAIN.a, far: { type: 'input.number', position: [700, 0] } });
  await editor.select('a');
  await editor.press('f');
  await editor.settled();
  const far = editor.node('far');
  await expect(far).not.toBeInViewport();
  const { width } = await page.locator('rg-canvas').boundingBox();
  await editor.drag(editor.socket('a', 'output', 'value'), [width - 13, 300], async () => {
    await expect(far).toBeInViewport({ ratio: 0.5 });
    await page.mouse.move(width / 2, 100);
    await editor.settled();
    await page.mouse.move(...(await middle(editor.socket('far', 'input', 'value'))));
  });
  await expect(editor.value('far', 'value')).toHaveText('3');
});
