export * from './biarc.ts';
