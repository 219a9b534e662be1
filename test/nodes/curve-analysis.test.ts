import { describe, expect, it } from 'vitest';
import { curveNodes } from '../../nodes/curve/index.ts';
import { combine, distance, multiplyVector, scale } from '../../src/geometry/algebra/vector.ts';
import { quaternionToMatrix } from '../../src/geometry/motion/rotation.ts';
import { runGraph } from '../support/run.ts';

const turn = quaternionToMatrix([0.3, -0.5, 0.2, 0.7]);

/** The twisted cubic (t, t², ⅔t³) on [0, 1], whose speed is 1 + 2t², and whose curvature and torsion are 2 / speed². */
const pointAt = (t) => [t, t * t, (2 * t ** 3) / 3];
const lengthTo = (t) => t + (2 * t ** 3) / 3;
const speedAt = (t) => 1 + 2 * t * t;
const CONTROLS = [
  [0, 0, 0],
  [1 / 3, 0, 0],
  [2 / 3, 1 / 3, 0],
  [1, 1, 2 / 3],
];

describe.each([
  [1, [0, 0, 0], 1e-11],
  [1e-6, [0, 0, 0], 1e-11],
  [1e6, [0, 0, 0], 1e-11],
  [10, [5e5, 5e6, 0], 1e-7],
])('the analysis nodes on a turned curve of size %s at %j', (size, origin, bound) => {
  const place = (point) => combine(1, origin, size, multiplyVector(turn, point));
  const expectNear = (found, wanted, unit = 1) =>
    expect(distance([found].flat(2), [wanted].flat(2)) / unit).toBeLessThan(bound);
  const expectPoints = (found, wanted) => expectNear(found, wanted.map(place), size);

  async function run(inputsByType, controls = CONTROLS) {
    const curve = { segments: [controls.map((point) => [...place(point), 1])] };
    const nodes = Object.entries(inputsByType).map(([name, inputs]) => [
      name,
      { type: `curve.${name}`, inputs: name === 'join' ? inputs : { curve, ...inputs } },
    ]);
    return (await runGraph({ nodes: Object.fromEntries(nodes) }, curveNodes)).outputs;
  }

  it('evaluate, differentiate and frame it', async () => {
    const outputs = await run({
      evaluate: { at: size * lengthTo(0.5), by: 'length' },
      derivatives: { at: 0.5 },
      frame: { at: 0.5 },
    });
    const turned = (...vectors) => vectors.map((vector) => multiplyVector(turn, vector));
    expectPoints(outputs['evaluate.points'], [pointAt(0.5)]);
    expectNear(
      ['first', 'second', 'third'].map((order) => scale(outputs[`derivatives.${order}`][0], 1 / size)),
      turned([1, 1, 0.5], [0, 2, 2], [0, 0, 4]),
    );
    expectNear(
      ['tangents', 'normals', 'binormals'].map((axis) => scale(outputs[`frame.${axis}`][0], 3)),
      turned([2, 2, 1], [-2, 1, 2], [1, -2, 2]),
    );
    expectNear([outputs['frame.curvatures'], outputs['frame.torsions']], [8 / 9 / size, 8 / 9 / size], 1 / size);
  });

  it('measure, divide, plot and comb it', async () => {
    const count = 5;
    const outputs = await run({
      length: {},
      divide: { count },
      curvature: { count },
      torsion: { count },
      comb: { count, scale: size * size },
    });
    const parameters = outputs['divide.parameters'];
    const lengths = parameters.map((_, i) => (i / 4) * lengthTo(1));
    expectNear(outputs['length.length'] / size, lengthTo(1));
    expectNear(parameters.map(lengthTo), lengths);
    for (const name of ['curvature', 'torsion']) {
      const { x, series } = outputs[`${name}.profile`];
      expectNear(scale(x.values, 1 / size), lengths);
      expectNear(
        scale(series[0].values, size),
        parameters.map((t) => 2 / speedAt(t) ** 2),
      );
    }
    expectPoints(outputs['comb.tips'][0], [[0, -2, 0]]);
  });

  it('find the feet of points beside it and beyond its end', async () => {
    const points = [combine(1, pointAt(0.5), 0.1, [1, -2, 2]), [-0.4, 0, 0]].map(place);
    const outputs = await run({ closestPoint: { points }, deviation: { points } });
    expectPoints(outputs['closestPoint.points'], [pointAt(0.5), pointAt(0)]);
    expectNear(scale([outputs['deviation.deviation'], outputs['deviation.rms']], 1 / size), [0.4, Math.sqrt(0.125)]);
  });

  it('split, join and reverse it with no loss of smoothness', async () => {
    const outputs = await run({
      split: { at: [0.25, 0.6] },
      join: { curves: { from: 'split.curves' } },
      reverse: { curve: { from: 'join.curve' } },
      continuity: { curve: { from: 'reverse.curve' } },
    });
    expect([outputs['continuity.geometric'], outputs['continuity.parametric']]).toEqual([2, 2]);
    expectPoints(outputs['continuity.points'], [pointAt(0.6), pointAt(0.25)]);
  });

  it('find no inflection on it, and the one of a planar S', async () => {
    expect((await run({ inflections: {} }))['inflections.count']).toBe(0);
    const outputs = await run({ inflections: {} }, [
      [0, 0],
      [1, 1],
      [2, -1],
      [3, 0],
    ]);
    expectPoints(outputs['inflections.points'], [[1.5, 0]]);
  });
});
