import { expect, test } from './support.ts';

test('edits points and point lists, and shows a fault on its input', async ({ editor, page }) => {
  await editor.open({
    point: { type: 'input.point', inputs: { point: [1, 2] } },
    list: { type: 'input.points' },
    b: { type: 'math.formula', inputs: { x: { from: 'gone.value' } } },
  });
  await expect(editor.node('b').locator('.faulty')).toContainText('x');
  await editor.type('point', 'point z', '5');
  await expect(editor.value('point', 'point')).toHaveText('(1, 2, 5)');
  await editor.node('list').getByRole('button', { name: 'Edit points' }).click();
  await page.getByRole('textbox', { name: 'points', exact: true }).fill('0 0\n1\t2');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(editor.value('list', 'points')).toHaveText('2 points in the plane');
});

test('a number takes arithmetic, keeps its digits, and survives nonsense and Escape', async ({ editor }) => {
  await editor.open({ a: { type: 'input.slider', inputs: { max: 4 } } });
  const field = editor.field('a', 'value');
  await editor.type('a', 'value', '2*pi/3');
  await expect(field).toHaveValue('2.094395102');
  await field.click();
  await expect(field).toHaveValue(String((2 * Math.PI) / 3));
  await field.fill('9');
  await editor.press('Escape');
  await editor.type('a', 'value', 'alert(1)');
  await expect(editor.notice).toContainText('"alert(1)" is not a number');
  expect((await editor.graph()).nodes.a.inputs.value).toBe((2 * Math.PI) / 3);
  await editor.node('a').getByRole('button', { name: 'More inputs' }).click();
  await editor.type('a', 'max', '8');
  await editor.dragBy(field, 300, 0);
  await expect(editor.value('a', 'value')).toHaveText('8');
});

test('edits choices, switches, colours and files', async ({ editor, page }) => {
  await editor.open({
    arcs: { type: 'biarc.joint', hidden: true, position: [0, 0] },
    flag: { type: 'input.boolean', position: [260, 0] },
    paint: { type: 'color.paint', position: [260, 130] },
    read: { type: 'file.points', hidden: true, position: [260, 280] },
    fit: { type: 'fit.shapePreserving', hidden: true, position: [520, 0] },
  });
  await editor.settled();
  const joint = await editor.value('arcs', 'joint').textContent();
  await editor.field('arcs', 'rule').selectOption('equalK');
  await expect(editor.value('arcs', 'joint')).not.toHaveText(joint);
  await editor.field('flag', 'value').uncheck();
  await expect(editor.value('flag', 'value')).toHaveText('false');
  await editor.field('fit', 'closed').selectOption('no');
  await expect(editor.value('fit', 'curve')).toContainText('open');
  await editor.field('fit', 'closed').selectOption('auto');
  expect((await editor.graph()).nodes.fit.inputs).toBeUndefined();
  await editor.field('paint', 'color').fill('#ff0000');
  await expect.poll(() => editor.isRed([2, 0])).toBe(true);
  const choosing = page.waitForEvent('filechooser');
  await editor.node('read').getByRole('button', { name: 'Choose a file' }).click();
  await (await choosing).setFiles({ name: 'three.csv', mimeType: 'text/csv', buffer: Buffer.from('0,0\n1,2\n3,1\n') });
  await expect(editor.value('read', 'points')).toHaveText('3 points in the plane');
  expect((await editor.save()).graph.files).toEqual({ 'three.csv': { text: '0,0\n1,2\n3,1\n' } });
});
