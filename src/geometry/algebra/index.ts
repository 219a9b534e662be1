export * from './affine.ts';
export * from './bernstein.ts';
export * from './formula.ts';
export * from './points.ts';
export * from './random.ts';
export * from './repeats.ts';
export type { Destination } from './room.ts';
export * from './sampling.ts';
export * from './vector.ts';
