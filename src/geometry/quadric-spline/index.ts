export { type QuadricSplineOptions, quadricBiarcSpline } from './biarc-spline.ts';
export { type QuadricArc, type QuadricArcOptions, quadricArc } from './conic-arc.ts';
export { type ConicSpline, type ConicSplineOptions, quadricConicSpline } from './conic-spline.ts';
