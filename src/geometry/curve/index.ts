export { curveBranches } from './branches.ts';
export { type BSplineOptions, curveFromBSpline, uniformBSpline } from './bspline.ts';
export { type ClosestPoints, closestPoints } from './closest.ts';
export { complementCurve } from './complement.ts';
export { curveJoins, type Join } from './continuity.ts';
export { controlPolygon } from './controls.ts';
export * from './curve.ts';
export { conicArcPoints } from './differences.ts';
export {
  type JoinOptions,
  joinCurves,
  reverseCurve,
  splitCurve,
  transformCurve,
  transformPoints,
  trimCurve,
} from './edit.ts';
export { curveDerivatives, pointsOnCurve } from './evaluate.ts';
export { flattenCurve } from './flatten.ts';
export { type FrenetFrame, frenetFrame } from './frame.ts';
export { inflectionParameters } from './inflections.ts';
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
export { bezierCurve, type CircleOptions, circleCurve, polylineCurve } from './primitives.ts';
export { curvatureComb, curveDeviation, type Deviation } from './profiles.ts';
export {
  evaluateSegment,
  makeSegment,
  type Segment,
  segmentControls,
  segmentCoordinate,
  segmentDegree,
  splitSegment,
} from './segment.ts';
