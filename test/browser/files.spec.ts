import { readFileSync } from 'node:fs';
import { EXPORT_ENDINGS, writeModel } from '../../src/formats/index.ts';
import { packPoints } from '../../src/geometry/algebra/points.ts';
import { circleCurve } from '../../src/geometry/curve/index.ts';
import { expect, test } from './support.ts';

const poses = {
  times: Float64Array.of(0, 1, 2),
  positions: packPoints([
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 1],
  ]),
  rotations: packPoints([
    [0, 0, 0, 1],
    [0, 0.6, 0, 0.8],
    [0.6, 0, 0, 0.8],
  ]),
};
const ring = { curves: [circleCurve([0, 0], 2)] };
const places = [
  [7, 46],
  [7.01, 46],
  [7.02, 46.01],
];
const text = (content, encoding: BufferEncoding = 'utf8') => Buffer.from(content, encoding);

/** Each kind of file, with the output of its reader and what that shows. */
const FILES = [
  ['table.csv', text('Y;X\r\n0;0\r\n1,5;1\r\n0;2\r\n'), 'points', '3 points in the plane'],
  ['foil.dat', text('Foil\n3. 3.\n0 0\n.5 .1\n1 .01\n\n0 0\n.5 -.1\n1 0'), 'points', '5 points in the plane'],
  ['points.json', text('[[0,0,0],[1,2,3],[2,1,0]]'), 'points', '3 points in space'],
  [
    'walk.gpx',
    text(`<gpx><rte>${places.map(([x, y]) => `<rtept lon="${x}" lat="${y}"/>`).join('')}</rte></gpx>`),
    'points',
    '3 points in the plane',
  ],
  ['coast.geojson', text(JSON.stringify({ type: 'LineString', coordinates: places })), 'points', '3 points in space'],
  ['flight.tum', await writeModel('a.tum', { motions: [poses] }), 'rotations', '3 rotations'],
  ['flight.gltf', await writeModel('a.gltf', { motions: [poses] }), 'rotations', '3 rotations'],
  ['ring.svg', await writeModel('a.svg', ring), 'curves', /curve/],
  ['ring.dxf', await writeModel('a.dxf', ring), 'curves', /curve/],
] as const;
const BINARY = [
  ['wide.txt', text('\ufeffx\ty\tz\n0\t0\t0\n1\t1\t1\n', 'utf16le'), 'points', '2 points in space'],
  ['flight.glb', await writeModel('a.glb', { motions: [poses] }), 'rotations', '3 rotations'],
] as const;

/** Drops or pastes a file, a text, or both. */
const hand = (editor, how, content) =>
  editor.page.locator('rg-canvas').evaluate(
    (canvas, [how, { name, bytes, text }]) => {
      const data = new DataTransfer();
      if (name) data.items.add(new File([Uint8Array.from(bytes)], name));
      if (text) data.setData('text/plain', text);
      const init = { bubbles: true, composed: true, cancelable: true, dataTransfer: data, clipboardData: data };
      canvas.focus();
      canvas.dispatchEvent(how === 'drop' ? new DragEvent(how, init) : new ClipboardEvent(how, init));
    },
    [how, content],
  );

async function expectRead(editor, file, output, summary) {
  await expect(editor.field('data', 'file')).toHaveValue(file);
  await expect(editor.value('data', output)).toContainText(summary);
  await editor.settled();
}

/** Takes back all that the file brought, which is one step. */
async function undo(editor) {
  await editor.press('ControlOrMeta+z');
  await expect(editor.node('data')).toHaveCount(0);
}

test('reads each kind of file that is dropped', async ({ editor }) => {
  for (const [name, bytes, output, summary] of [...FILES, ...BINARY]) {
    await hand(editor, 'drop', { name, bytes: [...bytes] });
    await expectRead(editor, name, output, summary);
    await undo(editor);
  }
});

test('reads the text of each kind of file that is pasted', async ({ editor }) => {
  for (const [, bytes, output, summary] of FILES) {
    await hand(editor, 'paste', { text: new TextDecoder().decode(bytes) });
    await expectRead(editor, /^pasted\./, output, summary);
    await undo(editor);
  }
});

test('pastes the file from a file manager, and the cells from a spreadsheet', async ({ editor }) => {
  const [name, bytes, output, summary] = FILES[0];
  await hand(editor, 'paste', { name, bytes: [...bytes], text: `/home/me/${name}` });
  await expectRead(editor, name, output, summary);
  await undo(editor);
  await hand(editor, 'paste', { name: 'image.png', bytes: [0], text: '1\t2\r\n3\t4\r\n' });
  await expectRead(editor, 'pasted.txt', 'points', '2 points');
});

test('says what is wrong with a file, and takes the answer', async ({ editor }) => {
  await hand(editor, 'drop', { name: 'sheet.xlsx', bytes: [80, 75, 3, 4] });
  await expect(editor.notice).toContainText('"sheet.xlsx" cannot be read; save it as CSV');
  await editor.drop('wide.csv', 'a,b,c,d\n1,2,3,4\n5,6,7,9');
  await expect(editor.node('data')).toContainText('choose among a, b, c, d');
  await editor.type('data', 'columns', 'd, a');
  await expect(editor.value('data', 'points')).toContainText('2 points in the plane');
});

test('downloads each format with the bytes that the library writes', async ({ editor, page }) => {
  test.slow();
  const meshes = [{ positions: poses.positions, triangles: Uint32Array.of(0, 1, 2) }];
  const units = [
    [1, 0, 0],
    [0, 0.6, 0.8],
  ];
  const special = {
    stl: [
      {
        geometry: {
          positions: [
            [0, 0, 0],
            [1, 0, 0],
            [1, 1, 1],
          ],
          triangles: [[0, 1, 2]],
        },
      },
      { meshes },
    ],
    tum: [
      { rotations: [[0, 0, 0, 1]] },
      { motions: [{ times: [0], positions: packPoints([[0, 0, 0]]), rotations: packPoints([[0, 0, 0, 1]]) }] },
    ],
  };
  const contentOf = (ending) => special[ending] ?? [{ geometry: units }, { points: [packPoints(units)] }];
  const exporter = (ending) => ({ type: 'file.export', inputs: { ...contentOf(ending)[0], file: `first.${ending}` } });
  await editor.open({ stl: exporter('stl'), tum: exporter('tum'), other: exporter('csv') });
  for (const ending of EXPORT_ENDINGS) {
    const id = ending in special ? ending : 'other';
    await editor.type(id, 'file', `a.${ending}`);
    const button = editor.node(id).getByRole('button', { name: `Download a.${ending}`, exact: true });
    await button.waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    const found = readFileSync(await download.path());
    expect(download.suggestedFilename()).toBe(`a.${ending}`);
    // These two hold ids that differ from one writing to the next.
    if (ending === '3dm') expect(found.toString('latin1', 0, 23)).toBe('3D Geometry File Format');
    else if (ending === 'dxf') expect(found.toString()).toMatch(/AcDbPoint\n10\n0\n20\n0.6\n30\n0.8\n0\nENDSEC/);
    else
      expect(found.toString('latin1')).toBe(
        Buffer.from(await writeModel(`a.${ending}`, contentOf(ending)[1])).toString('latin1'),
      );
  }
});
