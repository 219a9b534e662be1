export * from './on-quadric.ts';
export * from './patch.ts';
export * from './tensor.ts';
