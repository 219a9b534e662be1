export * from './biarc.ts';
export { sphereBiarcSpline } from './sphere-spline.ts';
export * from './to-arcs.ts';
