export { curveBranches } from './branches.ts';
export { type BSplineOptions, curveFromBSpline, uniformBSpline } from './bspline.ts';
export { type ClosestPoints, closestPoints } from './closest.ts';
export * from './curve.ts';
export { conicArcPoints } from './differences.ts';
export { type JoinOptions, joinCurves, reverseCurve, splitCurve, transformCurve, trimCurve } from './edit.ts';
export { curveDerivatives, pointsOnCurve } from './evaluate.ts';
export { flattenCurve } from './flatten.ts';
export { cubicSpline, type InterpolationOptions, interpolatePoints, type SplineEnds } from './interpolate.ts';
export {
  type ArcLength,
  curveLength,
  type Division,
  type DivisionOptions,
  divideCurve,
  measureCurve,
} from './length.ts';
export { curveExtent } from './pieces.ts';
export { runsThroughInfinity, withPositiveWeights } from './positive.ts';
export {
  evaluateSegment,
  makeSegment,
  type Segment,
  segmentControls,
  segmentCoordinate,
  segmentDegree,
  splitSegment,
} from './segment.ts';
