import { expect, it } from 'vitest';
import { makeCurve } from '../../../src/geometry/curve/curve.ts';
import { mapCurveToPatch, patchFromBoundaries } from '../../../src/geometry/patch/index.ts';
import { throughStep } from '../../formats/open-cascade.ts';
import { AXES, geodesics, SPHERE } from './support.ts';

it('the octant keeps its area in OpenCascade, as a triangle of degree 4 and of degree 16', {
  timeout: 120_000,
}, async () => {
  const { patch: quartic } = patchFromBoundaries(SPHERE, geodesics(AXES));
  const unevenSides = [
    [
      [0, 0],
      [0.3, 0],
      [1, 0],
    ],
    [
      [1, 0],
      [0.6, 0.4],
      [0, 1],
    ],
    [
      [0, 1],
      [0, 0.5],
      [0, 0],
    ],
  ];
  const edges = unevenSides.map((side) => mapCurveToPatch(quartic, makeCurve([side.map((place) => [...place, 1])])));
  const { patch: high } = patchFromBoundaries(SPHERE, edges);
  expect(high.degree).toBe(16);
  for (const patch of [quartic, high]) {
    expect(await throughStep({ surfaces: [{ faces: [{ patch }] }] })).toMatchObject({
      area: expect.closeTo(Math.PI / 2, 8),
      valid: true,
      warnings: [],
    });
  }
});
