export { motionCurve } from './curve.ts';
export { EULER_ORDERS, type EulerConvention, quaternionFromEuler, quaternionToEuler } from './euler.ts';
export { evaluateMotion, type MotionValues } from './evaluate.ts';
export * from './motion.ts';
export * from './poses.ts';
export {
  angleBetweenRotations,
  conjugateQuaternion,
  multiplyQuaternions,
  poseFromMatrix,
  poseToMatrix,
  quaternionFromAxisAngle,
  quaternionFromMatrix,
  quaternionLookingAt,
  quaternionToAxisAngle,
  quaternionToMatrix,
} from './rotation.ts';
export { sampleMotion, sampleRotations } from './sample.ts';
export type { MotionPath, MotionSpan } from './span.ts';
export { type AngularSpeeds, angularSpeeds, angularVelocityJump } from './speed.ts';
export { type ThinnedMotion, type ThinningOptions, thinMotion } from './thin.ts';
