import validator from 'gltf-validator';
import rhino3dm from 'rhino3dm';
import { expect, it } from 'vitest';
import { exportNode } from '../../nodes/file/export.ts';
import { readCurves, readPoints, readPoses, writeModel } from '../../src/formats/index.ts';
import { packPoints, unpackPoints } from '../../src/geometry/algebra/points.ts';
import { circleCurve, curveLength, flattenCurve, makeCurve } from '../../src/geometry/curve/index.ts';
import { interpolateMotion, sampleMotion } from '../../src/geometry/motion/index.ts';
import { launchBrowser } from '../support/browser.ts';
import { runNode } from '../support/run.ts';
import {
  bytes,
  cubic,
  cylinder,
  farthest,
  halfCircle,
  longArc,
  mixedCurve,
  planarCurves,
  tiltedCircle,
  withWarnings,
  written,
} from './support.ts';

const surfaces = [{ faces: [{ patch: cylinder }] }];
const name = '</title>\n(é\'")\nM3';

it.each([...Object.entries(planarCurves), ['tiltedCircle', tiltedCircle], ['mixedCurve', mixedCurve]])(
  '%s comes back from DXF unchanged',
  async (_, curve) => {
    const { curves } = await readCurves(await writeModel('a.dxf', { curves: [curve] }, { name }));
    for (const part of curves) expect(farthest(curve, flattenCurve(part, 0.01))).toBeLessThan(1e-8);
    expect(curves.reduce((sum, part) => sum + curveLength(part), 0)).toBeCloseTo(curveLength(curve), 7);
  },
);

it('writes each arc to DXF as one entity of its kind', async () => {
  const curves = [longArc, circleCurve([1, 2], 3), tiltedCircle, planarCurves.ellipse, mixedCurve];
  const text = await written('a.dxf', { curves, points: [packPoints([[1, 2]])] });
  const entities = text.slice(text.indexOf('ENTITIES')).match(/(?<=\n0\n)(ARC|CIRCLE|ELLIPSE|LINE|SPLINE|POINT)\b/g);
  expect(entities).toEqual(['ARC', 'CIRCLE', 'ELLIPSE', 'ELLIPSE', 'LINE', 'ARC', 'SPLINE', 'POINT']);
});

const hyperbola = makeCurve([
  [
    [-4, 0, 1],
    [0, 12, 3],
    [5, 1, 1],
  ],
]);

it('writes what SVG cannot hold as a few arcs within the tolerance', async () => {
  const [text, warnings] = await withWarnings((warn) =>
    written('a.svg', { curves: [hyperbola] }, { tolerance: 1e-3, warn }),
  );
  const [curve] = (await readCurves(bytes(text))).curves;
  expect(
    Math.max(farthest(hyperbola, flattenCurve(curve, 1e-5)), farthest(curve, flattenCurve(hyperbola, 1e-5))),
  ).toBeLessThan(1e-3);
  expect(text.match(/A/g).length).toBeLessThan(flattenCurve(hyperbola, 1e-3).coords.length / 2 / 2);
  expect(warnings).toEqual(['a curve is approximated by arcs to within 0.001']);
});

it('writes a circle in space to SVG as the exact ellipse that is seen from above', async () => {
  const [text, warnings] = await withWarnings((warn) => written('a.svg', { curves: [tiltedCircle] }, { warn }));
  const shadow = packPoints(unpackPoints(flattenCurve(tiltedCircle, 0.01)).map(([x, y]) => [x, y]));
  expect(farthest((await readCurves(bytes(text))).curves[0], shadow)).toBeLessThan(1e-6);
  expect(warnings).toEqual([expect.stringContaining('view from above')]);
});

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

/** Points along the cuts of a program, as a controller follows them. */
function toolPath(text) {
  const points = [];
  let here = [];
  for (const line of text.split('\n').filter((line) => /^G[0-3] X/.test(line))) {
    const { G, X, Y, I, J } = Object.fromEntries(line.split(' ').map((word) => [word[0], Number(word.slice(1))]));
    if (G === 1) points.push([(here[0] + X) / 2, (here[1] + Y) / 2]);
    if (G > 1) {
      const [cx, cy, radius, sign] = [here[0] + I, here[1] + J, Math.hypot(I, J), G === 3 ? 1 : -1];
      expect(Math.abs(Math.hypot(X - cx, Y - cy) - radius)).toBeLessThan(2e-4);
      const start = Math.atan2(-J, -I);
      const sweep = sign * ((sign * (Math.atan2(Y - cy, X - cx) - start) + 4 * Math.PI) % (2 * Math.PI) || 2 * Math.PI);
      for (const angle of [1, 2, 3, 4, 5, 6, 7].map((k) => start + (k * sweep) / 8))
        points.push([cx + radius * Math.cos(angle), cy + radius * Math.sin(angle)]);
    }
    here = [X, Y];
    points.push(here);
  }
  return packPoints(points);
}

const cusp = makeCurve([
  [
    [0, 0, 1],
    [9, 9, 1],
    [0, 9, 1],
    [9, 0, 1],
  ],
]);
const far = makeCurve([
  [
    [0, 0],
    [1, 5],
    [6, -4],
    [9, 2],
  ].map(([x, y]) => [x + 5e5, y + 5e6, 1]),
]);

it.each(Object.entries({ ...planarCurves, mixedCurve, hyperbola, cusp, far }))(
  'G-code follows %s with arcs, within the tolerance after rounding',
  async (_, curve) => {
    const text = await written('a.nc', { curves: [curve] }, { tolerance: 0.005 });
    expect(farthest(curve, toolPath(text))).toBeLessThan(0.005);
    expect(text.match(/^G[23] /gm).length).toBeGreaterThan(text.match(/^G1 /gm)?.length ?? 0);
  },
);

it('G-code keeps the tool down between paths that continue one another, and leaves a plane by lines', async () => {
  const halves = [0, Math.PI].map((start) => circleCurve([0, 0], 1, { start, sweep: Math.PI }));
  expect((await written('a.nc', { curves: halves }, { safeHeight: 2 })).match(/^G0 Z/gm)).toHaveLength(2);
  expect(await written('a.nc', { curves: [tiltedCircle] })).not.toMatch(/^G[23] /m);
});

const motion = {
  rotations: [
    [0, 0, 0, 1],
    [0.6, 0, 0, 0.8],
    [0.5, 0.5, -0.5, 0.5],
  ],
  times: [0, 0.7, 2],
  positions: [
    [0, 0, 0],
    [1, 2, 0],
    [3, 0, 1],
  ],
};

it.each(['a.glb', 'a.tum'])('a motion goes to %s as poses that a player blends within the tolerance', async (file) => {
  const { written, warnings } = await runNode(exportNode, { motion, file, tolerance: 0.01 });
  const { times, rotations, positions } = await readPoses(written[0].bytes);
  const keys = { times: Float64Array.from(motion.times), positions: packPoints(motion.positions) };
  const truth = sampleMotion(interpolateMotion(packPoints(motion.rotations), keys), 2 * times.length - 1);
  const midway = (list) =>
    unpackPoints(list).flatMap((a, i, all) => (i > 0 ? [a.map((x, k) => (x + all[i - 1][k]) / 2)] : []));
  const gap = (found, list) =>
    Math.max(...found.map((a, i) => Math.hypot(...a.map((x, k) => x - list.coords[(2 * i + 1) * list.dim + k]))));
  expect(gap(midway(positions), truth.positions)).toBeLessThan(0.01);
  const blended = midway(rotations).map((q) => q.map((x) => x / Math.hypot(...q)));
  expect((gap(blended, truth.rotations) * 360) / Math.PI).toBeLessThan(0.05);
  expect(times.length).toBeLessThan(300);
  expect(warnings).toEqual([expect.stringMatching(/^a motion is approximated by \d+ poses to within/)]);
});

it('a motion keeps to a frame rate, and is not mixed with loose poses', async () => {
  const { written } = await runNode(exportNode, { motion, file: 'a.csv', frameRate: 24 });
  expect((await readPoses(written[0].bytes)).times).toHaveLength(49);
  await expect(runNode(exportNode, { motion, file: 'a.csv', times: [0, 1] })).rejects.toMatchObject({ input: 'times' });
  await expect(runNode(exportNode, { motion, file: 'a.csv', frameRate: 1e9 })).rejects.toMatchObject({
    input: 'frameRate',
  });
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
