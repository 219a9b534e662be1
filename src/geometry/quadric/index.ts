export * from './classify.ts';
export * from './construct.ts';
export * from './polar.ts';
export * from './quadric.ts';
