import { sphereBiarcs } from '../../src/geometry/biarc/sphere-spline.ts';
import { TANGENT_RULES } from '../../src/geometry/biarc/tangents.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { sphericalPath } from '../sphere/ports.ts';
import { biarcSplineOutputs, deviationOutput, inDegrees, ruleInput, tangentsInput } from './ports.ts';

export const sphereSpline = defineNode({
  type: 'sphere.biarcSpline',
  title: 'Biarc spline on a sphere',
  help: 'A G¹ spline through points on a sphere of any centre, radius and dimension, with two circular arcs from each point to the next. Moving a point changes only the four spans nearest to it.\n\n`geodesic` tangents are the mean of the great circles to the neighbours (algorithm 6.3.1). `conic` ones are those of the circle through a point and its neighbours (algorithm 4.4.1), and `parabola` is the same with gentler ends. `forward` keeps them from pointing backwards along a chord, so that a sharp fold makes no loop.',
  source: 'Wang 1992, §4.4, §6.3',
  keywords: ['globe', 'route', 'interpolate', 'arcs'],
  inputs: {
    ...sphericalPath,
    tangentRule: {
      socket: textSocket,
      default: 'parabola',
      choices: TANGENT_RULES,
      help: 'finds each tangent from the neighbours',
    },
    tangents: tangentsInput,
    rule: ruleInput,
  },
  outputs: { ...biarcSplineOutputs, deviation: deviationOutput },
  run: ({ points, ...options }, context) => inDegrees(sphereBiarcs(points, { ...context, ...options })),
});
