import { circularFit } from '../../src/geometry/sphere/circular-fit.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { sphericalPath } from './ports.ts';

export const circularFitNode = defineNode({
  type: 'sphere.circularFit',
  title: 'Circular fit',
  help: 'A C¹ spline of circular arcs within a tolerance of points on a sphere. It cuts the points into nearly flat runs, fits arcs by least squares on their true distances, adds arcs where the tolerance is still missed, and takes out those that it can spare.',
  source: 'after Hoschek and Seemann 1992, §4',
  keywords: ['arc', 'globe', 'approximate', 'coastline', 'simplify'],
  inputs: { ...sphericalPath, tolerance: { socket: numberSocket, default: 0.01, positive: true } },
  outputs: {
    curve: { socket: curveSocket },
    deviation: { socket: numberSocket, help: 'the largest distance from a point to the curve' },
  },
  run: ({ points, tolerance, ...sphere }, context) => circularFit(points, tolerance, { ...context, ...sphere }),
});
