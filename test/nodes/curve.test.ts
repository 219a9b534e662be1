import { describe, expect, it } from 'vitest';
import { curveNodes } from '../../nodes/curve/index.ts';
import { runNode } from '../support/run.ts';

const run = async (type, inputs) =>
  (
    await runNode(
      curveNodes.find((node) => node.type === type),
      inputs,
    )
  ).outputs;
const near = (point) => point.map((x) => expect.closeTo(x, 9));
const circle = async () => (await run('curve.circle', { radius: 2 })).curve;

describe('curve nodes', () => {
  it('complement negates the middle control point', async () => {
    const { curve } = await run('curve.complement', {
      curve: {
        segments: [
          [
            [1, 0, 1],
            [1, 1, 1],
            [0, 2, 2],
          ],
        ],
      },
    });
    expect(curve.segments).toEqual([
      [
        [1, 0, 1],
        [-1, -1, -1],
        [0, 2, 2],
      ],
    ]);
  });

  it('flatten says why it cannot follow an arc through infinity', async () => {
    const curve = {
      segments: [
        [
          [1, 0, 1],
          [-2, -2, -2],
          [0, 1, 1],
        ],
      ],
    };
    await expect(run('curve.flatten', { curve })).rejects.toMatchObject({
      input: 'curve',
      message: expect.stringContaining('infinity'),
    });
  });

  it('name a place by parameter, fraction or length, and wrap it on a closed curve', async () => {
    const curve = await circle();
    for (const [by, at] of [
      ['parameter', 5],
      ['fraction', -0.75],
      ['length', Math.PI],
    ]) {
      expect((await run('curve.evaluate', { curve, by, at })).points).toEqual([near([0, 2])]);
    }
    await expect(run('curve.evaluate', { at: 2 })).rejects.toThrow(
      'the parameter 2 is off the curve, which runs from 0 to 1',
    );
  });

  it('draw an arc about a normal, in degrees', async () => {
    const { curve } = await run('curve.arc', { normal: [0, 1, 0], startAngle: 90, sweep: -90 });
    expect((await run('curve.divide', { curve, count: 2 })).points).toEqual([near([0, 0, -1]), near([1, 0, 0])]);
  });

  it('divide by a spacing', async () => {
    const { curve } = await run('curve.polyline', {
      points: [
        [0, 0],
        [1, 0],
        [1, 1.2],
      ],
    });
    expect((await run('curve.divide', { curve, spacing: 0.75 })).points).toEqual(
      [
        [0, 0],
        [0.75, 0],
        [1, 0.5],
      ].map(near),
    );
  });

  it('plot signed curvature, and point the comb outward', async () => {
    const { curve } = await run('curve.reverse', { curve: await circle() });
    const { profile } = await run('curve.curvature', { curve, count: 3 });
    expect(profile.x.values).toEqual(near([0, 2 * Math.PI, 4 * Math.PI]));
    expect(profile.series[0].values).toEqual(near([-0.5, -0.5, -0.5]));
    expect((await run('curve.comb', { curve, count: 3, scale: 2 })).tips).toEqual(
      [
        [3, 0],
        [-3, 0],
        [3, 0],
      ].map(near),
    );
  });

  it('plot the torsion of a helix', async () => {
    const points = Array.from({ length: 201 }, (_, i) => [Math.cos(i / 20), Math.sin(i / 20), i / 20]);
    const { values } = await run('curve.torsion', { ...(await run('curve.interpolate', { points })), count: 3 });
    expect(values[1]).toBeCloseTo(0.5, 2);
  });

  it('measure deviation', async () => {
    const outputs = await run('curve.deviation', {
      curve: await circle(),
      points: [
        [0, 2],
        [3, 4],
      ],
    });
    expect(outputs).toMatchObject({
      deviation: expect.closeTo(3, 9),
      rms: expect.closeTo(3 / Math.SQRT2, 9),
      farthest: [3, 4],
    });
  });

  it('give control points, splitting where one lies at infinity', async () => {
    const { points } = await run('curve.controlPoints', {
      curve: {
        segments: [
          [
            [1, 0, 1],
            [0, 1, 0],
            [-1, 0, 1],
          ],
        ],
      },
    });
    expect(points).toEqual(
      [
        [1, 0],
        [1, 1],
        [0, 1],
        [-1, 1],
        [-1, 0],
      ].map(near),
    );
  });

  it('transform points, and name one that goes to infinity', async () => {
    const transform = [
      [1, 0, 0, 0],
      [0, 1, 0, 0],
      [0, 0, 1, 4],
      [1, 0, 0, 1],
    ];
    expect(
      (
        await run('points.transform', {
          points: [
            [0, 1],
            [1, 2],
          ],
          transform,
        })
      ).points,
    ).toEqual([
      [0, 1, 4],
      [0.5, 1, 2],
    ]);
    await expect(
      run('points.transform', {
        points: [
          [0, 1],
          [-1, 2],
        ],
        transform,
      }),
    ).rejects.toThrow('point 1 to infinity');
  });
});
