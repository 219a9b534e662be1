import { knotKinds, skeletonPoints } from '../../src/geometry/fit/knots.ts';
import { selectKnots } from '../../src/geometry/fit/select-knots.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { knotsSocket } from '../../src/graph/sockets/knots.ts';
import { knotInputs, SOURCE, skeleton, tolerance } from './ports.ts';

export const knots = defineNode({
  type: 'fit.knots',
  title: 'Select knots',
  help: `Reads the shape of ordered points and chooses the knots of a spline for them.

A \`torsion\` knot lies where the twist changes sign or a flat run ends, a \`linear\` knot at the end of a straight run, an \`inflection\` knot where the bending changes side, and \`convex\` knots bound the turning in between. These, with ends and corners, are the vertices of the skeleton. \`corrective\` knots are added until the tolerance can be met. A feature smaller than the tolerance is noise, not shape.`,
  source: SOURCE,
  keywords: ['skeleton', 'noise', 'inflection', 'segment', 'B-spline'],
  inputs: knotInputs,
  outputs: {
    knots: { socket: knotsSocket, help: 'with their kinds, the skeleton and the parameter of each point' },
    skeleton,
    kinds: { socket: textSocket, list: true, help: 'of each knot' },
    tolerance,
    noise: { socket: numberSocket, help: 'the estimated standard deviation of a coordinate' },
  },
  run({ points, ...options }, context) {
    const knots = selectKnots(points, { ...options, ...context });
    return {
      knots,
      skeleton: skeletonPoints(knots),
      kinds: knotKinds(knots),
      tolerance: knots.tolerance,
      noise: knots.noise,
    };
  },
});
