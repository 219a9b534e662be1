export { type ConstraintOptions, type ShapeConstraints, type ShapeCriteria, shapeConstraints } from './constraints.ts';
export { type KnotKind, type Knots, knotKinds, type Skeleton, type SkeletonVertex } from './knots.ts';
export { fitLeastSquares, type LeastSquaresOptions, type SplineFit } from './least-squares.ts';
export { type KnotOptions, selectKnots } from './select-knots.ts';
export { fitShapePreserving } from './shape-preserving.ts';
