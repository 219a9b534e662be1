import { expect, it } from 'vitest';
import { readCurves } from '../../src/formats/index.ts';
import { packPoints } from '../../src/geometry/algebra/points.ts';
import { curveLength, pointOnCurve } from '../../src/geometry/curve/index.ts';
import { launchBrowser } from '../support/browser.ts';
import { bytes, dxf, farthest, near, withWarnings } from './support.ts';

const SVG =
  '<svg><g transform="translate(5 1) scale(2)"><circle id="c" r="3"/><rect width="4" height="3" rx="1"/></g><use href="#c" x="7"/></svg>';
const DXF = dxf(
  '0 SECTION 2 BLOCKS 0 BLOCK 2 slot 0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 2 20 0 0 ENDBLK 0 ENDSEC',
  '0 SECTION 2 ENTITIES 0 INSERT 2 slot 10 5 20 0 41 2 42 2 0 ARC 10 3 20 0 40 1 50 0 51 90 230 -1 0 ENDSEC 0 EOF',
);

it('reads the shapes, transforms and references of SVG', async () => {
  const { curves } = await readCurves(bytes(SVG));
  expect(curves.map((curve) => curveLength(curve))).toEqual(near([12 * Math.PI, 12 + 4 * Math.PI, 6 * Math.PI], 6));
  expect(pointOnCurve(curves[0], 0)).toEqual(near([11, -1]));
  expect(curves.every(({ closed }) => closed)).toBe(true);
});

it('reads the bulges, blocks and mirrored arcs of DXF', async () => {
  const [slot, arc] = (await readCurves(bytes(DXF))).curves;
  expect(curveLength(slot)).toBeCloseTo(4 + 2 * Math.PI, 8);
  expect(pointOnCurve(slot, 1)).toEqual(near([7, -2]));
  expect(pointOnCurve(arc, 0)).toEqual(near([-4, 0]));
});

it('refuses a drawing that contains itself', async () => {
  await expect(readCurves(bytes('<svg><g id="a"><use href="#a"/></g></svg>'))).rejects.toThrow('limit of 100 levels');
});

it('names an arc that is too large to compute', async () => {
  await expect(readCurves(bytes('<svg><path d="M0 0A1e200 1e200 0 0 1 1e999 1"/></svg>'))).rejects.toThrow('curve 0');
});

const drawing = (blocks, entities) =>
  bytes(dxf(`0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`));
const PIN = '0 BLOCK 2 Pin 0 LINE 8 0 10 0 20 0 11 1 21 0 0 ENDBLK';

it('lays out a DXF array along its turned axes, with its spacing unscaled', async () => {
  const { curves } = await readCurves(drawing(PIN, '0 INSERT 2 PIN 10 1 20 1 41 2 50 90 70 2 71 2 44 10 45 5'));
  expect(curves.map((curve) => pointOnCurve(curve, 1))).toEqual(
    [
      [1, 3],
      [1, 13],
      [-4, 3],
      [-4, 13],
    ].map((point) => near(point)),
  );
});

it('draws a DXF spline through its fit points along its tangents, and says that it guessed', async () => {
  const file = drawing(PIN, '0 SPLINE 71 3 12 0 22 5 13 0 23 -1 11 0 21 0 11 4 21 0');
  const [{ curves }, warnings] = await withWarnings((warn) => readCurves(file, { warn }));
  // The Hermite cubic with end derivatives as long as the chord rises to a quarter of it.
  expect(pointOnCurve(curves[0], 0.5)).toEqual(near([2, 1]));
  expect(warnings).toEqual([expect.stringContaining('only fit points')]);
  const loop = await readCurves(drawing(PIN, '0 SPLINE 70 1 11 0 21 0 11 4 21 0 11 2 21 3'));
  expect(loop.curves[0].closed).toBe(true);
});

it('chooses layers, and a block takes the layer of its insertion', async () => {
  const file = drawing(PIN, '0 INSERT 8 Holes 2 Pin 0 CIRCLE 8 Cut 40 2');
  const { curves, report } = await readCurves(file, { layers: 'holes' });
  expect([curves.map((curve) => curveLength(curve)), report.layers]).toEqual([near([1]), ['Holes', 'Cut']]);
  await expect(readCurves(file, { layers: 'Etch' })).rejects.toThrow('the file has Holes, Cut');
  await expect(readCurves(file, { units: 'mm' })).rejects.toThrow('does not say what it is measured in');
});

it('converts SVG from its true size', async () => {
  const file = bytes(
    '<svg width="2in" viewBox="0 0 200 100"><g id="cut"><path d="M0 0h100"/></g><path d="M0 0v1"/></svg>',
  );
  const { curves, report } = await readCurves(file, { units: 'mm', layers: 'cut' });
  expect([curves.map((curve) => curveLength(curve)), report.millimetresPerUnit]).toEqual([near([25.4]), 0.254]);
});

it('reads a long run of numbers after one command as it reads a short one', async () => {
  const { curves } = await readCurves(
    bytes(`<svg><path d="m0 0${' 1e0-.5.5 1'.repeat(1000)}c${'1 1 2 0 3 0 '.repeat(500)}"/></svg>`),
  );
  expect([curves.length, curves[0].segments.length, pointOnCurve(curves[0], 2500)]).toEqual([1, 2500, [3000, -500]]);
});

it('places nested viewports, symbols and percentages where Chromium does', async () => {
  const line = '<line x1="1" y1="2" x2="50%" y2="75%"/>';
  const rules = ['', 'none', 'xMinYMax', 'xMaxYMin slice', 'xMidYMax slice'];
  const nested = rules.map(
    (rule) =>
      `<svg x="10%" y="7" width="60" height="20%" viewBox="-3 4 10 20" ${rule && `preserveAspectRatio="${rule}"`}>${line}</svg>`,
  );
  const body = `<g transform="rotate(20 5 5)">${nested.join('')}<svg x="3" width="40" height="8">${line}</svg></g>${line}`;
  const svg = (content) => `<svg width="300" height="200">${content}</svg>`;
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(`<body style="margin:0">${svg(body)}`);
    const lines = await page.$$eval('line', (all) =>
      all.map((one) =>
        [0, one.getTotalLength()]
          .map((at) => DOMPoint.fromPoint(one.getPointAtLength(at)).matrixTransform(one.getScreenCTM()))
          .map(({ x, y }) => [x, -y]),
      ),
    );
    const { curves } = await readCurves(bytes(svg(body)));
    expect(curves.map((curve) => [0, 1].map((t) => pointOnCurve(curve, t)))).toEqual(
      lines.map((ends) => ends.map((end) => near(end, 3))),
    );
    // A symbol is a nested viewport that takes its size from its use.
    const used = `<symbol id="s" viewBox="-3 4 10 20">${line}</symbol><use href="#s" transform="rotate(20 5 5)" x="30" y="7" width="60" height="40"/>`;
    expect(farthest((await readCurves(bytes(svg(used)))).curves[0], packPoints(lines[0]))).toBeLessThan(1e-3);
  } finally {
    await browser.close();
  }
}, 120_000);

it('refuses a drawing that expands past the limit', async () => {
  await expect(readCurves(drawing(PIN, '0 INSERT 2 Pin 70 30000 71 30000'))).rejects.toThrow(
    'limit of 2,000,000 elements',
  );
  await expect(readCurves(drawing('0 BLOCK 2 a 0 INSERT 2 a 0 ENDBLK', '0 INSERT 2 a'))).rejects.toThrow(
    'limit of 100 levels',
  );
  const levels = Array.from(
    { length: 30 },
    (_, i) => `<g id="g${i}"><use href="#g${i + 1}"/><use href="#g${i + 1}"/></g>`,
  );
  await expect(readCurves(bytes(`<svg>${levels.join('')}</svg>`))).rejects.toThrow('limit of 2,000,000 elements');
}, 60_000);
