export * from './classify.ts';
export { quadricFromCoefficients, quadricThroughPoints, transformQuadric } from './construct.ts';
export * from './polar.ts';
export { checkOnQuadric, type Quadric } from './quadric.ts';
export {
  type ChangeOfCenter,
  changeOfCenter,
  changeParameters,
  invertMap,
  mapBlossom,
  mapInverseMatrix,
  mapPoint,
  type StereographicMap,
  stereographicMap,
} from './stereographic.ts';
