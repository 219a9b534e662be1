import { QUADRIC_TANGENT_RULES, quadricBiarcSpline } from '../../src/geometry/quadric-spline/biarc-spline.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { biarcSplineOutputs, deviationOutput, ellipsoidPath, inDegrees, ruleInput, tangentsInput } from './ports.ts';

export const quadricSpline = defineNode({
  type: 'quadric.biarcSpline',
  title: 'Biarc spline on a quadric',
  help: 'A local G¹ spline through points of a quadric, with two conic arcs from each point to the next. Where four points in a row lie on one conic, so does the span between the middle two.\n\n`conic` takes the tangent of the plane section through a point and its neighbours. `forward` turns that as far as needed to point backwards along neither chord. On an ellipsoid the spline always exists; elsewhere an error names the points between which it does not, and why.',
  source: 'Wang 1992, algorithm 4.4.1',
  keywords: ['interpolate', 'ellipsoid', 'hyperboloid', 'paraboloid', 'conic'],
  inputs: {
    ...ellipsoidPath,
    tangentRule: {
      socket: textSocket,
      default: 'conic',
      choices: QUADRIC_TANGENT_RULES,
      help: 'finds each tangent from the neighbours',
    },
    tangents: tangentsInput,
    rule: { ...ruleInput, default: 'equalK' },
  },
  outputs: { ...biarcSplineOutputs, deviation: deviationOutput },
  run: ({ quadric, points, ...options }, context) =>
    inDegrees(quadricBiarcSpline(quadric, points, { ...context, ...options })),
});
