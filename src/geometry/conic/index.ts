export { type ConicKind, conicFromBezier, conicToBezier } from './bezier.ts';
export * from './conic.ts';
export {
  type ControlTriangle,
  conicFromPole,
  conicFromRho,
  conicFromShoulder,
  extendConic,
  invertConic,
  reparameterizeConic,
  type StandardConic,
  standardConic,
} from './conventions.ts';
export * from './draw.ts';
export * from './eccentric.ts';
export * from './map.ts';
export { type ConicConditions, conicFromTangents, conicsTouching } from './tangents.ts';
export { type ConicTrace, traceConic } from './trace.ts';
