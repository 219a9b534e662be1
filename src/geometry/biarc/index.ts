export { type Biarc, type BiarcOptions, biarc, type JointLocus, jointLocus, type LocusOptions } from './biarc.ts';
export type { ArcSpline } from './chain.ts';
export type { BiarcEnds } from './family.ts';
export { JOINT_RULES, type JointRule } from './rules.ts';
export { type SphereSplineOptions, sphereBiarcSpline, sphereBiarcs } from './sphere-spline.ts';
export { type BiarcSpline, type BiarcSplineOptions, biarcSpline } from './spline.ts';
export { TANGENT_RULES, type TangentRule } from './tangents.ts';
export * from './to-arcs.ts';
