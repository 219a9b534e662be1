import validator from 'gltf-validator';
import rhino3dm from 'rhino3dm';
import { expect, it } from 'vitest';
import { exportNode } from '../../nodes/file/export.ts';
import { readCurves, readPoints, readPoses, writeModel } from '../../src/formats/index.ts';
import { packPoints } from '../../src/geometry/algebra/points.ts';
import { circleCurve, closestPoints, curveLength, flattenCurve, makeCurve } from '../../src/geometry/curve/index.ts';
import { launchBrowser } from '../support/browser.ts';
import { runNode } from '../support/run.ts';
import { bytes, cubic, cylinder, halfCircle, longArc, planarCurves, tiltedCircle, written } from './support.ts';

const farthest = (curve, points) => Math.max(...closestPoints(curve, points).distances);
const surfaces = [{ faces: [{ patch: cylinder }] }];
const name = '</title>\n(é\'")\nM3';

it.each([...Object.entries(planarCurves), ['tiltedCircle', tiltedCircle]])(
  '%s comes back from DXF unchanged',
  async (_, curve) => {
    const { curves } = await readCurves(await writeModel('a.dxf', { curves: [curve] }, { name }));
    for (const part of curves) expect(farthest(curve, flattenCurve(part, 0.01))).toBeLessThan(1e-8);
    expect(curves.reduce((sum, part) => sum + curveLength(part), 0)).toBeCloseTo(curveLength(curve), 7);
  },
);

it('Chromium finds the same curves in SVG that we write and read', async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const curves = Object.values(planarCurves);
    const odd = '<svg><path d="M1 2a5 3 20 1 0 4 1A1 2 70 0 1 20 9t3 4s1 5 4 2h3z"/></svg>';
    await page.setContent((await written('a.svg', { curves }, { name })) + odd);
    curves.push((await readCurves(bytes(odd))).curves[0]);
    const paths = await page.$$eval('path', (all) =>
      all.map((path) =>
        [0.1, 0.3, 0.5, 0.7, 0.9]
          .map((t) => path.getPointAtLength(t * path.getTotalLength()))
          .map(({ x, y }) => [x, -y]),
      ),
    );
    expect(paths).toHaveLength(5);
    // Chromium draws arcs as cubics, in single precision.
    for (const [i, path] of paths.entries()) expect(farthest(curves[i], packPoints(path))).toBeLessThan(0.01);
    expect(await page.locator('title').textContent()).toBe(name.replaceAll('\n', ' '));
  } finally {
    await browser.close();
  }
}, 120_000);

it('rhino3dm finds the curve, the surface, the units and the name', async () => {
  const rhino = await rhino3dm();
  const file = rhino.File3dm.fromByteArray(
    await writeModel('a.3dm', { curves: [longArc], surfaces }, { units: 'in', name }),
  );
  const [curve, surface] = [0, 1].map((i) => file.objects().get(i).geometry());
  expect([curve.isValid, surface.isValid]).toEqual([true, true]);
  for (const t of [0.1, 0.45, 0.8]) {
    expect(Math.hypot(...curve.pointAt(t * curve.domain[1]))).toBeCloseTo(10, 12);
    const [x, y, z] = surface.pointAt(t, t);
    expect([Math.hypot(x, y), z]).toEqual([expect.closeTo(1, 12), expect.closeTo(2 * t, 12)]);
  }
  expect(file.settings().modelUnitSystem).toBe(rhino.UnitSystem.Inches);
  expect(file.objects().get(0).attributes().name).toContain('é');
}, 60_000);

const poses = {
  times: Float64Array.of(0, 0.5),
  positions: packPoints([
    [1, 2, 3],
    [4, 5, 6],
  ]),
  rotations: packPoints([
    [0, 0, 0, 1],
    [0.5, 0.5, -0.5, 0.5],
  ]),
};

it.each(['a.glb', 'a.gltf'])('%s passes the Khronos validator', async (file) => {
  const { issues, info } = await validator.validateBytes(
    await writeModel(file, { curves: [cubic], surfaces, motions: [poses] }, { name }),
  );
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  expect([info.animationCount, info.drawCallCount]).toEqual([1, 2]);
});

it.each(['a.glb', 'a.gltf', 'a.csv', 'a.tum'])('poses come back from %s', async (file) => {
  expect(await readPoses(await writeModel(file, { motions: [poses] }))).toMatchObject(poses);
});

it('G-code arcs keep equal radii after rounding, and tiny ones are lines', async () => {
  for (const precision of [1, 3]) {
    const text = await written(
      'a.nc',
      { curves: [circleCurve([0.1234, 5.6789], 3.3333, { start: 0.3, sweep: -5 })] },
      { precision, name },
    );
    const moves = text
      .split('\n')
      .filter((line) => /^G\d /.test(line))
      .map((line) => line.split(' ').map((word) => Number(word.slice(1))));
    expect(moves.map(([code]) => code)).toEqual([0, 2, 2, 2, 2]);
    for (const [k, [, x, y, i, j]] of moves.slice(1).entries()) {
      expect(Math.hypot(x - moves[k][1] - i, y - moves[k][2] - j)).toBeCloseTo(Math.hypot(i, j), 3);
      expect(Math.hypot(moves[k][1] + i - 0.1234, moves[k][2] + j - 5.6789)).toBeLessThan(2 * 10 ** -precision);
    }
    expect(text).not.toMatch(/^M3/m);
  }
  const tiny = await written('a.nc', { curves: [circleCurve([0, 0], 1, { sweep: 1e-3 })] });
  expect(tiny).toContain('G0 X1.000 Y0.000\nG1 X1.000 Y0.001\nM2');
});

it('says once that it approximates, and keeps to the tolerance', async () => {
  const warnings = [];
  const csv = await writeModel(
    'a.csv',
    { curves: [halfCircle] },
    { tolerance: 0.01, warn: (message) => warnings.push(message) },
  );
  const { coords } = (await readPoints(csv)).points;
  for (let i = 2; i < coords.length; i += 2) {
    expect(10 - Math.hypot(coords[i] + coords[i - 2], coords[i + 1] + coords[i - 1]) / 2).toBeLessThanOrEqual(0.01);
  }
  expect(warnings).toEqual(['a curve is approximated by lines to within 0.01']);
});

it('cuts GeoJSON at the antimeridian', async () => {
  const curves = [circleCurve([0, 0, 0.6], 0.8, { start: 3, sweep: 1 })];
  const [east, west] = JSON.parse(await written('a.geojson', { curves })).features[0].geometry.coordinates;
  expect([east.at(-1)[0], west[0][0], west[0][1]]).toEqual([180, -180, expect.closeTo(36.87, 1)]);
});

it('writes a triangle to OBJ and STL', async () => {
  const meshes = [
    {
      positions: packPoints([
        [0, 0, 0],
        [2, 0, 0],
        [0, 2, 0],
      ]),
      triangles: Uint32Array.of(0, 1, 2),
    },
  ];
  expect(await written('a.obj', { meshes: [...meshes, ...meshes] })).toContain(
    'f 1 2 3\nv 0 0 0\nv 2 0 0\nv 0 2 0\nf 4 5 6',
  );
  const stl = await writeModel('a.stl', { meshes });
  expect([...new Float32Array(stl.buffer, 84, 12)]).toEqual([0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 2, 0]);
});

it('refuses what a format cannot hold', async () => {
  const endless = makeCurve([
    [
      [1, 0, 1],
      [0, -2, -2],
      [-1, 0, 1],
    ],
  ]);
  await expect(writeModel('a.step', { curves: [endless] })).rejects.toThrow('infinity');
  await expect(writeModel('a.stl', { curves: [cubic] })).rejects.toThrow('cannot hold curves');
  await expect(
    runNode(exportNode, {
      geometry: [
        [0, 0],
        [1, 1],
      ],
      file: 'a.doc',
    }),
  ).rejects.toThrow('must end in one of');
});
