export { type QuadraticProgram, type QuadraticSolution, solveQuadraticProgram } from './solve.ts';
