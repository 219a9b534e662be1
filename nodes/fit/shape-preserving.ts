import { skeletonPoints } from '../../src/geometry/fit/knots.ts';
import { fitShapePreserving } from '../../src/geometry/fit/shape-preserving.ts';
import { defineNode } from '../../src/graph/node.ts';
import { criterionInputs, fitOutputs, knotInputs, pinInputs, SOURCE, skeleton, tolerance } from './ports.ts';

export const shapePreserving = defineNode({
  type: 'fit.shapePreserving',
  title: 'Shape-preserving fit',
  help: `Fits a smooth curve to noisy points without a false wiggle.

The curve is a cubic B-spline within the tolerance of every point, or a warning says that it is not. It bends as the points do and no more: a feature smaller than the tolerance is noise. Straight runs are straight, flat runs flat and corners sharp.

This is \`fit.knots\`, \`fit.shapeConstraints\` and \`fit.leastSquares\` as one node.`,
  source: SOURCE,
  keywords: ['fair', 'smooth', 'approximate', 'denoise', 'rebuild', 'B-spline'],
  inputs: { ...knotInputs, ...criterionInputs(true), ...pinInputs },
  outputs: { curve: fitOutputs.curve, deviation: fitOutputs.deviation, skeleton, tolerance, report: fitOutputs.report },
  run({ points, ...options }, context) {
    const { knots, ...fit } = fitShapePreserving(points, { ...options, ...context });
    return { ...fit, skeleton: skeletonPoints(knots), tolerance: knots.tolerance };
  },
});
