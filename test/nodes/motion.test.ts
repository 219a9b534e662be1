import { expect, it } from 'vitest';
import { curveNodes } from '../../nodes/curve/index.ts';
import { motionNodes } from '../../nodes/motion/index.ts';
import { distance } from '../../src/geometry/algebra/vector.ts';
import { runGraph } from '../support/run.ts';

const run = async (nodes) => (await runGraph({ nodes }, [...motionNodes, ...curveNodes])).outputs;
const node = (type, inputs) => ({ type, inputs });
const expectNear = (found, wanted) => expect(distance([found].flat(2), [wanted].flat(2))).toBeLessThan(1e-10);

it('carries one rotation through every form, in degrees', async () => {
  const outputs = await run({
    euler: node('rotation.fromEuler', { first: 90, second: 0, third: 90 }),
    matrix: node('rotation.toMatrix', { rotation: { from: 'euler.rotation' } }),
    back: node('rotation.fromMatrix', { matrix: { from: 'matrix.matrix' } }),
    axis: node('rotation.toAxisAngle', { rotation: { from: 'back.rotation' } }),
    parts: node('rotation.toQuaternion', { rotation: { from: 'back.rotation' } }),
    given: node('rotation.fromQuaternion', { x: 2, y: 2, z: 2, w: 2 }),
    fixed: node('rotation.toEuler', { rotation: { from: 'given.rotation' }, order: 'xyz', axes: 'extrinsic' }),
  });
  expectNear(outputs['matrix.matrix'], [0, 0, 1, 1, 0, 0, 0, 1, 0]);
  expectNear([outputs['axis.angle'], outputs['axis.axis']], [120, Array(3).fill(Math.sqrt(1 / 3))]);
  expectNear(
    [...'xyzw'].map((part) => outputs[`parts.${part}`]),
    [0.5, 0.5, 0.5, 0.5],
  );
  expectNear(
    ['first', 'second', 'third'].map((turn) => outputs[`fixed.${turn}`]),
    [90, 0, 90],
  );
});

it('applies the first rotation first, and a pose to points', async () => {
  const outputs = await run({
    x: node('rotation.fromAxisAngle', { axis: [1, 0, 0], angle: 90 }),
    z: node('rotation.fromAxisAngle', { axis: [0, 0, 1], angle: 90 }),
    both: node('rotation.compose', { first: { from: 'x.rotation' }, second: { from: 'z.rotation' } }),
    rest: node('rotation.between', { start: { from: 'x.rotation' }, end: { from: 'both.rotation' } }),
    pose: node('transform.fromPose', { rotation: { from: 'both.rotation' }, position: [10, 20] }),
    moved: node('points.transform', { points: [[1, 2, 3]], transform: { from: 'pose.transform' } }),
    back: node('transform.toPose', { transform: { from: 'pose.transform' } }),
  });
  expectNear(outputs['moved.points'], [13, 21, 2]);
  expectNear([outputs['rest.rotation'], outputs['rest.angle']], [outputs['z.rotation'], 90]);
  expectNear([outputs['back.rotation'], outputs['back.position']], [outputs['both.rotation'], 10, 20, 0]);
});

it('plots, evaluates and thins a motion in degrees', async () => {
  const keys = { rotations: { from: 'keys.rotation' }, times: [10, 11, 12, 13] };
  const outputs = await run({
    keys: node('rotation.fromAxisAngle', { angle: [0, 30, 62, 90] }),
    slerp: node('motion.interpolate', { ...keys, method: 'slerp' }),
    biarc: node('motion.interpolate', keys),
    speed: node('motion.angularSpeed', { motions: { from: ['slerp.motion', 'biarc.motion'] }, count: 7 }),
    pose: node('motion.evaluate', { motion: { from: 'slerp.motion' }, times: 11.5 }),
    thin: node('motion.thin', { motion: { from: 'slerp.motion' }, tolerance: 2.5 }),
  });
  const { x, series } = outputs['speed.profile'];
  expect(series.map(({ label }) => label)).toEqual(['slerp', 'biarc']);
  expectNear(x.values, [0, 0.5, 1, 1.5, 2, 2.5, 3]);
  expectNear(series[0].values, [30, 30, 32, 32, 28, 28, 28]);
  expectNear([outputs['slerp.velocityJump'], outputs['biarc.velocityJump']], [4, 0]);
  expectNear(outputs['pose.angularVelocities'], [0, 0, 32]);
  expectNear([outputs['thin.indices'], outputs['thin.times'], outputs['thin.deviation']], [0, 3, 10, 13, 2]);
});
