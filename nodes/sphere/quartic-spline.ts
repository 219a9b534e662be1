import { measuredQuarticSpline } from '../../src/geometry/sphere/quartic-hermite.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { deviationOutput } from '../biarc/ports.ts';
import { sphericalPath } from './ports.ts';

export const quarticSplineNode = defineNode({
  type: 'sphere.quarticSpline',
  title: 'Quartic spline on a sphere',
  help: 'A C¹ spline through points on a sphere of any dimension, with one rational quartic from each point to the next. Moving a point changes only the four spans nearest to it.',
  source: 'Wang and Qin; Hoschek and Seemann 1992, §5',
  keywords: ['globe', 'interpolate', 'smooth'],
  inputs: sphericalPath,
  outputs: { curve: { socket: curveSocket }, deviation: deviationOutput },
  run: ({ points, ...sphere }, context) => measuredQuarticSpline(points, { ...context, ...sphere }),
});
