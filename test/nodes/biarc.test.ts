import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { biarcNodes } from '../../nodes/biarc/index.ts';
import { distance } from '../../src/geometry/algebra/vector.ts';
import { runGraph, runNode } from '../support/run.ts';

const run = (type, inputs) =>
  runNode(
    biarcNodes.find((node) => node.type === type),
    inputs,
  );
const rise = { start: [0, 0], startTangent: [0, 1], end: [2, 0], endTangent: [0, 1] };
// biome-ignore format: one row after another
const hyperboloid = { matrix: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]] };

it('biarc.joint gives radii, curvatures, length and winding, and the twist in degrees', async () => {
  const { radii, curvatures, length, winding, position } = (await run('biarc.joint', rise)).outputs;
  expect(
    distance([...radii, ...curvatures, length, winding, position], [0.5, 0.5, 2, 2, Math.PI, Math.PI / 2, 0.5]),
  ).toBeLessThan(1e-12);
  const bent = { start: [-1, 1, 0], startTangent: [0, -1, 0], end: [1, 0, 1], endTangent: [0, 0, 1] };
  expect((await run('biarc.atJoint', { ...bent, joint: [0, 0, 0] })).outputs.twist).toBeCloseTo(90, 9);
});

it('biarc.family gives one biarc for each position of a list', async () => {
  const { joint } = (await run('biarc.family', { ...rise, position: [0.25, 0.5, 0.75] })).outputs;
  expect(distance(joint.flat(), [0.5, 0, 1, 0, 1.5, 0])).toBeLessThan(1e-12);
});

it('biarc.locus is the whole line of the chord for equal tangents', async () => {
  const { curve, singular } = (await run('biarc.locus', { ...rise, startTangent: [1, 1], endTangent: [1, 1] })).outputs;
  expect([singular, ...curve.segments.flat().map(([, y]) => Math.abs(y) < 1e-15)]).toEqual([
    false,
    ...Array(6).fill(true),
  ]);
});

it('a spline says once where its rule gives no biarc', async () => {
  // biome-ignore format: one point after another
  const inputs = { points: [[0, 0], [1, 0], [2, 0]], tangents: [[0, 1], [0, 1], [0, 1]], rule: 'equalK' };
  expect((await run('biarc.spline', inputs)).warnings).toEqual([
    'the rule equalK gives no biarc between points 0 and 1, nor on 1 more span: took equal chords',
  ]);
});

it('errors on a quadric name the input at fault', async () => {
  // biome-ignore format: one point after another
  const points = [[0, 1, 0], [1, 0, 0], [1.25, 0, 0.75]];
  for (const type of ['quadric.conicSpline', 'quadric.biarcSpline'])
    await expect(run(type, { quadric: hyperboloid, points })).rejects.toMatchObject({
      input: 'points',
      message: expect.stringMatching(/points 1 and 2/),
    });
  const arc = { quadric: hyperboloid, start: points[1], end: points[0], startTangent: [0, 0, 1] };
  await expect(run('quadric.arc', arc)).rejects.toMatchObject({ input: 'startTangent' });
});

it('curve.toArcs takes its corner angle in degrees', async () => {
  const corner = (i) => [Math.cos((i * Math.PI) / 18), Math.sin((i * Math.PI) / 18), 1];
  const curve = { segments: Array.from({ length: 9 }, (_, i) => [corner(i), corner(i + 1)]) };
  const corners = async (cornerAngle) => (await run('curve.toArcs', { curve, cornerAngle })).outputs.corners.length;
  expect([await corners(9), await corners(10)]).toEqual([8, 0]);
});

it("the example of joint rules has the means of Wang's table 6.2.1, to three standard errors", async () => {
  const { outputs } = await runGraph(
    JSON.parse(readFileSync(new URL('../../examples/graphs/joint-rules.graph.json', import.meta.url), 'utf8')),
  );
  for (const [rule, mean, deviation] of [
    ['equalChord', 0.799, 0.19],
    ['equalK', 0.564, 0.307],
    ['minimalTwist', 0.572, 0.302],
  ])
    expect(Math.abs(outputs[`${rule}Ratio.mean`] - mean)).toBeLessThan((3 * deviation) / Math.sqrt(500));
});
