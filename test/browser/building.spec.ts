import { execFileSync } from 'node:child_process';
import { CHAIN, Editor, expect, test } from './support.ts';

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
  await other.select('a');
  await other.press('ControlOrMeta+c');
  await other.page.mouse.move(700, 800);
  await other.page.keyboard.down('Space');
  await other.drag([700, 800], [20, 800]);
  await other.page.keyboard.up('Space');
  await other.page.mouse.move(400, 700);
  await other.press('ControlOrMeta+v');
  await expect.poll(() => other.node('a2').boundingBox()).toMatchObject({ x: expect.closeTo(400, -1) });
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

test('finds nodes by synonym, and makes sliders, points and formulas from shorthand', async ({ editor, page }) => {
  await editor.open({});
  await editor.add('expression', [420, 500]);
  for (const text of ['0<5<20', '1,2,3', '=-t^2']) {
    await page.mouse.move(60, 100 + text.length);
    await editor.press('Tab');
    await page.keyboard.type(`${text}\n`);
  }
  await expect(editor.value('formula2', 'value')).toHaveText('-1');
  const { nodes } = await editor.graph();
  expect(nodes).toMatchObject({
    formula: { type: 'math.formula' },
    slider: { inputs: { value: 5, min: 0, max: 20, step: 1 } },
    point: { inputs: { point: [1, 2, 3] } },
  });
  const [first, second] = [await editor.node('slider').boundingBox(), await editor.node('point').boundingBox()];
  expect(second.y).toBeGreaterThan(first.y + first.height);
  await editor.press('Tab');
  await page.keyboard.type('qqq');
  await expect(page.getByRole('dialog')).toContainText('No node matches');
});

test('takes a wire on its body, goes into a wire, and leaves it joined when deleted', async ({ editor }) => {
  const plus = { type: 'math.add', inputs: { b: 10 }, position: [0, 200] };
  const end = { type: 'input.number', position: [420, 0] };
  await editor.open({ a: CHAIN.a, plus, end });
  await editor.drag(editor.socket('a', 'output', 'value'), editor.node('end').locator('header b'));
  await expect(editor.value('end', 'value')).toHaveText('3');
  await editor.drag(editor.node('plus').locator('header b'), await editor.alongWire('a.value', 'end.value'));
  await expect(editor.value('end', 'value')).toHaveText('13');
  const { nodes } = await editor.graph();
  expect(nodes.end.position[0]).toBeGreaterThan(nodes.plus.position[0] + 216);
  await editor.press('Shift+Delete');
  await expect(editor.value('end', 'value')).toHaveText('3');
  await editor.press('Home');
  await editor.settled();
  await editor.add('math.multiply', await editor.alongWire('a.value', 'end.value'));
  expect((await editor.graph()).nodes.multiply.inputs).toEqual({ a: { from: 'a.value' } });
  for (let step = 0; step < 4; step++) await editor.press('ControlOrMeta+z');
  expect((await editor.graph()).nodes).toEqual({ a: CHAIN.a, plus, end });
});

test('a subgraph is used twice, saved, and run by the command', async ({ editor }) => {
  await editor.open(CHAIN);
  await editor.select('square');
  await editor.select('next', ['Shift']);
  await editor.press('ControlOrMeta+g');
  await editor.add('subgraph.group', [300, 700]);
  await editor.wire('group.value', 'group2.x');
  await expect(editor.value('group2', 'value')).toHaveText('101');
  const { path } = await editor.save();
  const printed = execFileSync(process.execPath, ['bin/rete-geometry.js', 'run', path, '--set', 'a.value=1']);
  expect(JSON.parse(printed)).toEqual({ 'group2.value': 5 });
});

test('builds a pipeline by keyboard alone, and lists the shortcuts', async ({ editor, page }) => {
  await editor.open({});
  const keys = async (...names) => {
    for (const name of names) await editor.press(name);
    await editor.settled();
  };
  await keys('Tab');
  await page.keyboard.type('curve.circle\n');
  await keys();
  await keys('s', 'Enter');
  await keys('Shift+A');
  await page.keyboard.type('curve.length\n');
  await expect(editor.value('length', 'length')).toHaveText(/^6\.283/);
  await keys('Escape', 'Tab');
  await page.keyboard.type('2\n');
  await keys();
  await keys('s', 'Enter');
  const circle = editor.node('circle');
  for (let step = 0; step < 3 && !(await circle.evaluate((node) => node.matches(':focus'))); step++) await keys('[');
  await keys('Enter');
  await expect(editor.value('length', 'length')).toHaveText(/^12\.56/);
  await keys(']', 'Tab', 'Tab');
  await expect(editor.field('slider', 'value')).toBeFocused();
  await keys('ArrowUp', 'Enter');
  await expect(editor.value('length', 'length')).toHaveText(/^18\.8/);
  await keys('Shift+F10');
  await keys('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(editor.value('slider2', 'value')).toHaveText('3');
  await keys('?');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toContainText('Collapse to a subgraph');
});

test('builds a pipeline of general nodes from an empty canvas', async ({ editor, page }) => {
  await editor.open({});
  const extend = async (from, search, at) => {
    await editor.drag(editor.socket(from[0], 'output', from[1]), at);
    await page.getByRole('combobox', { name: 'Search nodes' }).fill(search);
    await editor.press('Enter');
  };
  await editor.add('parametric', [20, 60]);
  for (const [input, text] of Object.entries({ x: 't', y: '-t^2', z: '0', from: '0', to: '2', count: '3' }))
    await editor.type('parametric', input, text);
  await extend(['parametric', 'points'], 'noise', [300, 140]);
  await editor.type('noise', 'sigma', '0');
  await extend(['noise', 'points'], 'points.transform', [560, 140]);
  await editor.drag(editor.socket('transform', 'input', 'transform'), [500, 400]);
  await page.getByRole('option', { name: 'transform.translate' }).click();
  const offset = editor.node('translate').getByRole('textbox');
  for (const [axis, text] of ['10', '0', '0'].entries()) await offset.nth(axis).fill(text);
  await extend(['transform', 'points'], 'list.item', [300, 640]);
  await editor.type('item', 'index', '2');
  await expect(editor.node('item').locator('.output .value').first()).toHaveText('(12, -4, 0)');
});
