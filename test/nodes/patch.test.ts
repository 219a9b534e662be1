import { expect, it } from 'vitest';
import { patchNodes } from '../../nodes/patch/index.ts';
import { patch as quadricPatch } from '../../nodes/quadric/patch.ts';
import { distance } from '../../src/geometry/algebra/vector.ts';
import { runNode } from '../support/run.ts';

async function run(name, inputs = {}) {
  const node = patchNodes.find(({ type }) => type === `patch.${name}`);
  return (await runNode(node, inputs)).outputs;
}

it('takes a point of a patch in the rho convention back to its parameters', async () => {
  const { patch } = (await runNode(quadricPatch, { convention: 'rho' })).outputs;
  const { points } = await run('evaluate', {
    patch,
    parameters: [
      [0.1, 0.7],
      [2, 1],
    ],
  });
  const { parameters, inside } = await run('invert', { patch, points });
  expect(distance(parameters.flat(), [0.1, 0.7, 2, 1])).toBeLessThan(1e-12);
  expect(inside).toEqual([true, false]);
});

it('says why corners on two sheets of a hyperboloid have no rho convention', async () => {
  const matrix = [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, -1, 0],
    [0, 0, 0, 1],
  ];
  const inputs = {
    quadric: { matrix },
    center: [0, 0, 1],
    corners: [
      [0, 0, -1],
      [0.75, 0, 1.25],
      [0, 0.75, 1.25],
    ],
    convention: 'rho',
  };
  await expect(runNode(quadricPatch, inputs)).rejects.toMatchObject({
    input: 'convention',
    message: expect.stringContaining('not of one sign'),
  });
});

it('passes a map through its JSON form', async () => {
  const { patch } = await run('fromMap', await run('toMap'));
  expect(distance(patch.control.flat(), (await run('fromMap')).patch.control.flat())).toBeLessThan(1e-13);
});

it('gives the fundamental line as coefficients and as a conic', async () => {
  // The default patch is the paper's with t halved against s and u, so its line is u + s + t/2 = 0.
  const { coefficients, line, center, atInfinity } = await run('fundamentalLine');
  const expected = [0, -1, 2];
  expect(distance(coefficients, expected)).toBeLessThan(1e-13);
  expect(distance(line.matrix[2], expected.with(2, 2 * expected[2]))).toBeLessThan(1e-13);
  expect(distance(center, [0, 0, 2])).toBeLessThan(1e-13);
  expect(atInfinity).toBe(false);
});

it('has no quadric to give for a patch that lies on none', async () => {
  const { onQuadric, quadric } = await run(
    'quadric',
    await run('fromPoints', { weights: [1, 1, 1, 1, 3, 1, 1, 1, 1] }),
  );
  expect([onQuadric, quadric]).toEqual([false, undefined]);
});

it('trims the extended tensor product to the triangle', async () => {
  const { surface } = await run('toSquare', { method: 'extend' });
  expect(surface.faces[0].loops[0].segments.map(([start]) => start)).toEqual([
    [0, 0, 1],
    [1, 0, 1],
    [0, 1, 1],
  ]);
});
