export { type SphericalArc, sphericalArc } from './circular-arc.ts';
export { circularFit } from './circular-fit.ts';
export { type CircularSpline, type CircularSplineOptions, circularSpline } from './circular-spline.ts';
export { evenDegreeCurve } from './even-curve.ts';
export { type QuarticOptions, quarticHermite } from './quartic-family.ts';
export { quarticSpline, type SphericalHermite } from './quartic-hermite.ts';
export { type SphericalOptions, unitFromLonLat } from './unit-points.ts';
