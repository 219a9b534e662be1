export * from './bezier.ts';
export * from './conic.ts';
