export * from './quadric.ts';
