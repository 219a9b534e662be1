export * from './poses.ts';
