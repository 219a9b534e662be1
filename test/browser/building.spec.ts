import { Editor, expect, test } from './support.ts';

const CHAIN = {
  a: { type: 'input.number', inputs: { value: 3 }, position: [0, 0] },
  square: { type: 'math.formula', inputs: { formula: 'x^2', x: { from: 'a.value' } }, position: [280, 0] },
  next: { type: 'math.formula', inputs: { formula: 'x+1', x: { from: 'square.value' } }, position: [280, 260] },
};

test('adds nodes, wires them with the mouse, and follows an edit', async ({ editor }) => {
  await editor.open({});
  await editor.add('input.number', [80, 200]);
  await editor.add('formula', [420, 200]);
  await editor.wire('number.value', 'formula.x');
  await editor.type('formula', 'formula', '2*x^2+1');
  await editor.type('number', 'value', '4');
  await expect(editor.value('formula', 'value')).toHaveText('33');
  await editor.socket('formula', 'input', 'x').hover();
  await expect(editor.page.getByRole('tooltip')).toContainText('4');
});

test('lights the sockets that fit, and says why it refuses a wire', async ({ editor, page }) => {
  await editor.open({ ...CHAIN, line: { type: 'curve.flatten', position: [0, 260] } });
  await editor.wire('next.value', 'line.curve', async () => {
    await expect(editor.socket('line', 'input', 'tolerance')).toHaveAttribute('data-fit', 'yes');
    await expect(editor.socket('line', 'input', 'curve')).toHaveAttribute('data-fit', 'no');
    await expect(page.getByRole('tooltip')).toContainText('takes curve');
  });
  await expect(editor.notice).toContainText('next.value gives number, but line.curve takes curve');
  await editor.wire('next.value', 'a.value');
  await expect(editor.notice).toContainText('cycle');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('offers only nodes that fit a wire dropped on the canvas, and pulls a wire off', async ({ editor, page }) => {
  await editor.open({ circle: { type: 'curve.circle' } });
  await editor.drag(editor.socket('circle', 'output', 'curve'), [560, 120]);
  await expect(page.getByRole('option', { name: 'curve.flatten' })).toHaveCount(1);
  await expect(page.getByRole('option', { name: 'math.formula' })).toHaveCount(0);
  await page.getByRole('option', { name: 'curve.flatten' }).click();
  expect((await editor.save()).graph.nodes.flatten.inputs).toEqual({ curve: { from: 'circle.curve' } });
  await editor.drag(editor.socket('flatten', 'input', 'curve'), [100, 800]);
  expect((await editor.save()).graph.nodes.flatten.inputs).toBeUndefined();
});

test('box-selects, moves the group, and undoes each drag as one step', async ({ editor }) => {
  await editor.open(CHAIN);
  const { x, y } = await editor.node('square').boundingBox();
  await editor.drag([x + 40, y - 20], [x + 120, y + 300]);
  await editor.dragBy(editor.node('square').locator('header b'), 40, 30);
  await editor.dragBy(editor.field('a', 'value'), 50, 0);
  const { nodes } = (await editor.save()).graph;
  expect([nodes.a.position, nodes.square.position, nodes.next.position]).toEqual([
    [0, 0],
    [320, 30],
    [320, 290],
  ]);
  expect(nodes.a.inputs.value).toBe(3.5);
  await editor.press('ControlOrMeta+z');
  await editor.press('ControlOrMeta+z');
  expect((await editor.save()).graph.nodes).toEqual(CHAIN);
  await editor.press('ControlOrMeta+Shift+z');
  expect((await editor.save()).graph.nodes.next.position).toEqual([320, 290]);
});

test('bypasses, hides, duplicates and deletes', async ({ editor }) => {
  await editor.open(CHAIN);
  await editor.select('square');
  await editor.press('m');
  await expect(editor.value('next', 'value')).toHaveText('4');
  await editor.select('a');
  await editor.press('h');
  await editor.select('next');
  await editor.press('ControlOrMeta+d');
  await expect(editor.value('next2', 'value')).toHaveText('4');
  await editor.select('next');
  await editor.press('Delete');
  const { nodes } = (await editor.save()).graph;
  expect(Object.keys(nodes)).toEqual(['a', 'square', 'next2']);
  expect(nodes.a.hidden).toBe(true);
});

test('copies nodes to another tab', async ({ editor, context }) => {
  await editor.open(CHAIN);
  await editor.press('ControlOrMeta+a');
  await editor.press('ControlOrMeta+c');
  const other = await new Editor(await context.newPage()).start();
  await other.open({});
  await other.page.mouse.click(100, 100);
  await other.press('ControlOrMeta+v');
  await expect(other.value('next', 'value')).toHaveText('10');
});

test('collapses to a subgraph, edits inside it, renames a port, and expands it', async ({ editor, page }) => {
  await editor.open(CHAIN);
  await editor.select('square');
  await editor.press('ControlOrMeta+g');
  await editor.node('group').getByRole('button', { name: 'Enter' }).click();
  await editor.type('square', 'formula', 'x^3');
  await editor.select('x');
  await editor.press('F2');
  await page.getByLabel('Id in the file').fill('side');
  await editor.press('Enter');
  await page.getByRole('button', { name: 'Under test' }).click();
  await expect(editor.socket('group', 'input', 'side')).toBeVisible();
  await expect(editor.value('next', 'value')).toHaveText('28');
  await editor.select('group');
  await editor.menu('Graph', 'Expand the subgraph');
  await expect(editor.value('square', 'value')).toHaveText('27');
});

test('frames carry their nodes, and notes keep their text', async ({ editor, page }) => {
  await editor.open(CHAIN);
  await editor.select('a');
  await editor.press('Shift+F');
  await editor.press('Enter');
  const { x, y, width } = await page.locator('.frame header').boundingBox();
  await editor.drag([x + 0.7 * width, y + 8], [x + 0.7 * width, y + 108]);
  await page.mouse.move(60, 700);
  await editor.press('n');
  await page.getByLabel('Text of the note').fill('<b>plain</b>');
  const { graph } = await editor.save();
  expect(graph.nodes.a.position).toEqual([0, 100]);
  expect(graph.notes[0].text).toBe('<b>plain</b>');
});

test('lays out, zooms to fit, and travels by the minimap', async ({ editor, page }) => {
  await editor.open({ ...CHAIN, far: { type: 'input.number', position: [4000, 0] } });
  await editor.page.mouse.click(20, 60);
  for (let step = 0; step < 7; step++) await editor.press('=');
  await expect(editor.node('far')).toHaveCount(0);
  await page.getByRole('img', { name: 'Minimap' }).click({ position: { x: 124, y: 38 } });
  await expect(editor.node('far')).toBeInViewport();
  await editor.menu('Graph', 'Lay out');
  for (const id of ['a', 'next', 'far']) await expect(editor.node(id)).toBeInViewport({ ratio: 0.99 });
  const { nodes } = (await editor.save()).graph;
  expect(nodes.next.position[0]).toBeGreaterThan(nodes.square.position[0] + 200);
});

test('edits points and point lists, and shows a fault on its input', async ({ editor, page }) => {
  await editor.open({
    point: { type: 'input.point', inputs: { point: [1, 2] } },
    list: { type: 'input.points' },
    b: CHAIN.square,
  });
  await expect(editor.node('b').locator('.faulty')).toContainText('x');
  await editor.type('point', 'point z', '5');
  await expect(editor.value('point', 'point')).toHaveText('(1, 2, 5)');
  await editor.node('list').getByRole('button', { name: 'Edit points' }).click();
  await page.getByRole('textbox', { name: 'points', exact: true }).fill('0 0\n1\t2');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(editor.value('list', 'points')).toHaveText('2 points in the plane');
});

test('adds and wires nodes by keyboard alone', async ({ editor, page }) => {
  await editor.open({ a: CHAIN.a });
  await editor.press('Tab');
  await page.keyboard.type('input.number');
  await editor.press('Enter');
  await editor.node('number').waitFor();
  for (const key of ['[', 's', 'Enter', ']', 'Enter']) await editor.press(key);
  await expect(editor.value('number', 'value')).toHaveText('3');
  await editor.press('?');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toContainText('Collapse to a subgraph');
});
