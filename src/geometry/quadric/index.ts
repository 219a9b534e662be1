export * from './change-center.ts';
export { classifyQuadric, conicEccentricity, conicFoci, type QuadricClass, semiAxes } from './classify.ts';
export { quadricFromCoefficients, quadricThroughPoints, transformQuadric } from './construct.ts';
export * from './polar.ts';
export { checkOnQuadric, type Quadric } from './quadric.ts';
export * from './seam.ts';
export * from './section.ts';
export {
  invertMap,
  mapBlossom,
  mapInverseMatrix,
  mapPoint,
  type StereographicMap,
  stereographicMap,
} from './stereographic.ts';
