export * from './conic.ts';
