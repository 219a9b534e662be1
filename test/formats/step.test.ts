import startOpenCascade from 'replicad-opencascadejs';
import { beforeAll, expect, it } from 'vitest';
import { writeModel } from '../../src/formats/index.ts';
import { packPoints } from '../../src/geometry/algebra/points.ts';
import { roundedBox } from '../../src/geometry/blend/index.ts';
import { curveLength } from '../../src/geometry/curve/index.ts';
import { patchComplements, quadricPatch } from '../../src/geometry/patch/index.ts';
import { trimQuadric } from '../../src/geometry/surface/trim.ts';
import { cylinder, planarCurves, tiltedCircle } from './support.ts';

let oc;
beforeAll(async () => {
  oc = await startOpenCascade({ print() {} });
}, 120_000);

/** What OpenCascade measures, in millimetres. */
async function measured(model, options = {}) {
  const warnings = [];
  oc.FS.writeFile(
    '/a.step',
    await writeModel('a.step', model, { name: "l'été\\", warn: (message) => warnings.push(message), ...options }),
  );
  const reader = new oc.STEPControl_Reader();
  reader.ReadFile('/a.step');
  reader.TransferRoots(new oc.Message_ProgressRange());
  const shape = reader.OneShape();
  const [length, area, volume] = [0, 1, 2].map(() => new oc.GProp_GProps());
  oc.BRepGProp.LinearProperties(shape, length, false, false);
  oc.BRepGProp.SurfaceProperties(shape, area, 1e-9, false);
  oc.BRepGProp.VolumeProperties(shape, volume, 1e-9, true, false);
  const solid = new oc.TopExp_Explorer(
    shape,
    oc.TopAbs_ShapeEnum.TopAbs_SOLID,
    oc.TopAbs_ShapeEnum.TopAbs_SHAPE,
  ).More();
  const valid = new oc.BRepCheck_Analyzer(shape, true, false, false).IsValid();
  return { length: length.Mass(), area: area.Mass(), volume: volume.Mass(), solid, valid, warnings };
}

it.each([...Object.entries(planarCurves), ['tiltedCircle', tiltedCircle]])('%s keeps its length', async (_, curve) => {
  // OpenCascade integrates length with a fixed rule of low order.
  expect((await measured({ curves: [curve] })).length / curveLength(curve)).toBeCloseTo(1, 2);
});

it('a quarter cylinder keeps its area, in inches', async () => {
  const result = await measured({ surfaces: [{ faces: [{ patch: cylinder }] }] }, { units: 'in' });
  expect(result).toMatchObject({
    area: expect.closeTo(Math.PI * 25.4 ** 2, 4),
    solid: false,
    valid: true,
    warnings: [],
  });
});

it('a closed mesh is a solid', async () => {
  const positions = packPoints([
    [0, 0, 0],
    [6, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
  const result = await measured({
    meshes: [{ positions, triangles: Uint32Array.of(0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3) }],
  });
  expect(result).toMatchObject({ volume: expect.closeTo(1, 9), solid: true, valid: true });
});

it('a rounded box is a solid with the volume of Steiner’s formula', async () => {
  const result = await measured({ surfaces: [roundedBox({ size: [5, 4, 3], radius: 1 })] });
  const volume = 3 * 2 * 1 + 2 * (6 + 3 + 2) + Math.PI * (3 + 2 + 1) + (4 * Math.PI) / 3;
  expect(result).toMatchObject({ volume: expect.closeTo(volume, 5), solid: true, valid: true, warnings: [] });
}, 60_000);

const diagonal = (...entries) => ({ matrix: entries.map((x, i) => entries.map((_, j) => (i === j ? x : 0))) });
const sphere = diagonal(1, 1, 1, -1);

it.each([
  ['a sphere', sphere, [], 4 * Math.PI],
  [
    'a zone of a sphere',
    sphere,
    [
      [0.6, 0, 0.8, 0.2],
      [-0.6, 0, -0.8, 0.5],
    ],
    2 * Math.PI * 0.7,
  ],
  [
    'a cylinder cut aslant',
    diagonal(1, 1, 0, -1),
    [
      [0, 0, 1, 0],
      [0.5, 0, -1, 2],
    ],
    4 * Math.PI,
  ],
  [
    'a cone to its apex',
    diagonal(1, 1, -1, 0),
    [
      [0, 0, 1, 0],
      [0, 0, -1, 1],
    ],
    Math.PI * Math.SQRT2,
  ],
])(
  '%s keeps its area',
  async (_, quadric, halfspaces, area) => {
    const result = await measured({ surfaces: [trimQuadric(quadric, halfspaces)] });
    expect(result).toMatchObject({ area: expect.closeTo(area, 4), valid: true, warnings: [] });
  },
  60_000,
);

it('a patch and its complements cover the sphere, exactly or to the tolerance', async () => {
  const patch = quadricPatch(
    sphere,
    [0, 0, -1],
    packPoints([
      [0, 0, 1],
      [1, 0, 0],
      [0, 1, 0],
    ]),
  );
  const parts = [];
  for (const part of [patch, ...patchComplements(patch)])
    parts.push(await measured({ surfaces: [{ faces: [{ patch: part }] }] }, { tolerance: 0.01 }));
  expect(parts[0]).toMatchObject({ valid: true, warnings: [] });
  expect(parts.reduce((sum, { area }) => sum + area, 0) / (4 * Math.PI)).toBeCloseTo(1, 1);
}, 60_000);
