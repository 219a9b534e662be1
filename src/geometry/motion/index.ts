export * from './motion.ts';
export * from './poses.ts';
export * from './rotation.ts';
export * from './sample.ts';
