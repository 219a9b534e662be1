import { biarcSpline } from '../../src/geometry/biarc/spline.ts';
import { TANGENT_RULES } from '../../src/geometry/biarc/tangents.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { closedInput, pointsInput } from '../curve/ports.ts';
import { biarcSplineOutputs, inDegrees, ruleInput, tangentsInput } from './ports.ts';

export const spline = defineNode({
  type: 'biarc.spline',
  title: 'Biarc spline',
  help: 'A G¹ spline of circular arcs and lines through points in the plane, in space or in more dimensions, two arcs a span. Moving a point changes only the four spans nearest to it.\n\n`conic` takes the tangent of the circle through a point and its neighbours. `forward` turns that as far as needed to point backwards along neither chord, so that a sharp fold makes no loop. `geodesic` is parallel to the line between the neighbours. `parabola` is `conic` with gentler ends.',
  source: 'Wang 1992, §6.3, §6.5',
  keywords: ['interpolate', 'arcs', 'toolpath', 'polyarc'],
  inputs: {
    points: pointsInput,
    closed: closedInput,
    tangentRule: {
      socket: textSocket,
      default: 'forward',
      choices: TANGENT_RULES,
      help: 'finds each tangent from the neighbours',
    },
    tangents: tangentsInput,
    rule: ruleInput,
  },
  outputs: biarcSplineOutputs,
  run({ points, ...options }, context) {
    const { deviation: _, ...spline } = inDegrees(biarcSpline(points, { ...context, ...options }));
    return spline;
  },
});
