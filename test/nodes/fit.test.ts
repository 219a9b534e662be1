import { describe, expect, it } from 'vitest';
import { fitNodes } from '../../nodes/fit/index.ts';
import { knots } from '../../nodes/fit/knots.ts';
import { leastSquares } from '../../nodes/fit/least-squares.ts';
import { constraints } from '../../nodes/fit/shape-constraints.ts';
import { shapePreserving } from '../../nodes/fit/shape-preserving.ts';
import { noisyPoints } from '../geometry/fit/shapes.ts';
import { runNode } from '../support/run.ts';

const points = noisyPoints({ at: (t) => [6 * t, Math.sin(9 * t)] }, 300, 0.005);

describe('the fitting nodes', () => {
  it('run on their defaults without a warning', async () => {
    for (const node of fitNodes) expect((await runNode(node)).warnings).toEqual([]);
  });

  it('give as a chain, through their JSON forms, what the single node gives', async () => {
    const chosen = (await runNode(knots, { points, tolerance: 0.03 })).outputs;
    const shape = (await runNode(constraints, { knots: chosen.knots })).outputs;
    const chain = (await runNode(leastSquares, { points, knots: chosen.knots, ...shape })).outputs;
    const single = (await runNode(shapePreserving, { points, tolerance: 0.03 })).outputs;
    expect(chain.curve).toEqual(single.curve);
    expect(chosen.skeleton).toEqual(single.skeleton);
    expect(chain.curve.bspline.knots.slice(3, -3)).toEqual(chosen.knots.values);
    expect(chosen.kinds.filter((kind) => kind === 'inflection').length).toBe(2);
  });

  it('refuse knots, weights and corners that belong to other points', async () => {
    await expect(runNode(leastSquares, { points })).rejects.toMatchObject({ input: 'knots' });
    await expect(runNode(knots, { points, weights: [1, 2] })).rejects.toMatchObject({ input: 'weights' });
    await expect(runNode(knots, { points, corners: [300] })).rejects.toMatchObject({ input: 'corners' });
  });
});
