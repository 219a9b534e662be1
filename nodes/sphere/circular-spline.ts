import { circularSpline } from '../../src/geometry/sphere/circular-spline.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { DEGREE, deviationOutput, splineOutputs } from '../biarc/ports.ts';
import { sphericalPath } from './ports.ts';

export const circularSplineNode = defineNode({
  type: 'sphere.circularSpline',
  title: 'Circular spline',
  help: 'A C¹ spline through points on a sphere, with one circular arc from each point to the next. The start angle fixes all of it; left out, it is that of the shortest such spline. Two points give the one arc with that angle.\n\nAn odd number of points closes at two start angles. An even number closes only after one point moves, and the least such move is made and reported.',
  source: 'Hoschek and Seemann 1992, §1–3',
  keywords: ['arc', 'globe', 'interpolate', 'shortest'],
  inputs: {
    ...sphericalPath,
    startAngle: {
      socket: numberSocket,
      optional: true,
      slider: [-180, 180],
      help: 'degrees from the great circle to the second point, anticlockwise from outside',
    },
  },
  outputs: {
    curve: { socket: curveSocket },
    length: { socket: numberSocket },
    startAngle: { socket: numberSocket },
    movedPoint: { socket: pointSocket, optional: true, help: 'the new place of the point that had to move' },
    movedIndex: { socket: numberSocket, optional: true, help: 'which point that is, from 0' },
    movedBy: { socket: numberSocket, help: 'how far it moved; 0 when none had to' },
    kink: splineOutputs.kink,
    deviation: deviationOutput,
  },
  run({ points, startAngle, ...sphere }, context) {
    const spline = circularSpline(points, {
      ...context,
      ...sphere,
      startAngle: startAngle === undefined ? undefined : startAngle * DEGREE,
    });
    return {
      curve: spline.curve,
      length: spline.length,
      startAngle: spline.startAngle / DEGREE,
      movedPoint: spline.moved?.to,
      movedIndex: spline.moved?.index,
      movedBy: spline.moved?.distance ?? 0,
      kink: spline.kink / DEGREE,
      deviation: spline.deviation,
    };
  },
});
