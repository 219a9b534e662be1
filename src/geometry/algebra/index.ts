export * from './bernstein.ts';
export * from './points.ts';
export * from './random.ts';
export * from './repeats.ts';
export * from './vector.ts';
