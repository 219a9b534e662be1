import { expect, test } from 'vitest';
import { surfaceNodes } from '../../nodes/surface/index.ts';
import { runGraph, runNode } from '../support/run.ts';

const node = (type) => surfaceNodes.find((definition) => definition.type === type);
const diagonal = (...entries) => entries.map((entry, i) => [0, 0, 0, 0].with(i, entry));

test('a whole sphere is watertight; a flip negates its volume, and a mirror does not', async () => {
  const measure = (from) => ({ type: 'surface.measure', inputs: { surface: { from }, tolerance: 5e-4 } });
  const nodes = {
    ball: { type: 'quadric.trim' },
    flipped: { type: 'surface.flip', inputs: { surface: { from: 'ball.surface' } } },
    mirrored: {
      type: 'surface.transform',
      inputs: { surface: { from: 'ball.surface' }, transform: diagonal(-2, 1, 1, 1) },
    },
    a: measure('ball.surface'),
    b: measure('flipped.surface'),
    c: measure('mirrored.surface'),
  };
  const { outputs, warnings } = await runGraph({ nodes }, surfaceNodes);
  expect(warnings).toEqual([]);
  const volumes = ['a', 'b', 'c'].map((id) => outputs[`${id}.volume`] / ((4 * Math.PI) / 3));
  expect(volumes).toEqual([1, -1, 2].map((ratio) => expect.closeTo(ratio, 2)));
}, 30_000);

test('a cone and a spherical cap, trimmed apart, join into a solid', async () => {
  const below = [
    [0, 0, 1, 0],
    [0, 0, -1, 1],
  ];
  const nodes = {
    nappe: {
      type: 'quadric.trim',
      inputs: { quadric: { matrix: diagonal(1, 1, -1, 0) }, halfspaces: [...below, [1, 0, 0, 0]] },
    },
    turned: {
      type: 'surface.transform',
      inputs: { surface: { from: 'nappe.surface' }, transform: diagonal(-1, 1, 1, 1) },
    },
    dome: { type: 'quadric.trim', inputs: { quadric: { matrix: diagonal(1, 1, 1, -2) }, halfspaces: [[0, 0, 1, -1]] } },
    solid: {
      type: 'surface.join',
      inputs: { surfaces: { from: ['nappe.surface', 'turned.surface', 'dome.surface'] } },
    },
    size: { type: 'surface.measure', inputs: { surface: { from: 'solid.surface' }, tolerance: 3e-4 } },
  };
  const { outputs } = await runGraph({ nodes }, surfaceNodes);
  expect(outputs['size.watertight']).toBe(true);
  // A spherical sector has two thirds of the volume of the cylinder around its cap's zone.
  expect(outputs['size.volume']).toBeCloseTo((4 * Math.PI * (Math.SQRT2 - 1)) / 3, 2);
});

test('an empty or unbounded region is an error on the half-spaces', async () => {
  const trim = (inputs) => runNode(node('quadric.trim'), inputs);
  const fault = (text) => ({ input: 'halfspaces', message: expect.stringContaining(text) });
  await expect(trim({ halfspaces: [[0, 0, 1, -2]] })).rejects.toMatchObject(fault('the region is empty'));
  await expect(trim({ quadric: { matrix: diagonal(1, 1, 0, -1) } })).rejects.toMatchObject(fault('is unbounded'));
});

test('the mesh of an endless patch says where it is clipped', async () => {
  const control = [
    [0, 0, 0, 1],
    [0, 1, 0, 1],
    [-1, 0, 0, -1],
    [-1, -1, -1, -1],
  ];
  const surface = { faces: [{ patch: { domain: 'square', degree: [1, 1], control } }] };
  const { outputs, warnings } = await runNode(node('surface.mesh'), { surface, reach: 3, tolerance: 0.01 });
  expect(warnings).toEqual([expect.stringContaining('clipped to a box reaching 3 around (0.5, 0.5, 0.5)')]);
  expect(outputs.deviation).toBeLessThanOrEqual(0.01);
  expect(outputs.mesh.positions.flat().reduce((most, x) => Math.max(most, Math.abs(x - 0.5)), 0)).toBeCloseTo(3, 6);
});
