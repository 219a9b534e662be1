import { signedCurvature } from '../../src/geometry/curve/frame.ts';
import { framesAlong } from '../../src/geometry/curve/profiles.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { profileSocket } from '../../src/graph/sockets/profile.ts';
import { curveInput, samplesInput } from './ports.ts';

export const curvature = defineNode({
  type: 'curve.curvature',
  title: 'Curvature profile',
  help: `Plots curvature against length. For a curve given in the plane it is positive in a left turn and negative in
a right one.`,
  keywords: ['plot', 'graph', 'radius', 'fairness'],
  inputs: {
    curve: curveInput,
    count: samplesInput,
  },
  outputs: {
    profile: { socket: profileSocket },
    values: { socket: numbersSocket },
    largest: { socket: numberSocket, help: 'of the samples, without sign' },
  },
  run({ curve, count }, context) {
    const { lengths, frames } = framesAlong(curve, count, context);
    const values = Float64Array.from(frames, signedCurvature);
    return {
      profile: { x: { label: 'length', values: lengths }, series: [{ label: 'curvature', values }] },
      values,
      largest: values.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    };
  },
});
