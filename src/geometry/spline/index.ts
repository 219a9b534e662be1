export { type Clearance, curveClearance } from './clearance.ts';
export { type ConstrainedOptions, type ConstrainedSpline, constrainedSpline } from './constrained.ts';
export {
  cubicPlaneContact,
  cubicThroughPoint,
  type PlaneContact,
  type VariedWeights,
  type WeightedCubic,
  weightedCubicCurve,
} from './cubic.ts';
export { boxObstacles, type Obstacle, polygonObstacle, wallObstacles } from './obstacle.ts';
export { parameterTriangle, weightSurface } from './sweeps.ts';
