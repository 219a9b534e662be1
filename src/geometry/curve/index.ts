export * from './curve.ts';
export * from './segment.ts';
