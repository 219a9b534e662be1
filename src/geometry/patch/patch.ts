import type { Vec } from '../algebra/vector.ts';

/**
 * A rational Bézier patch over s, t ≥ 0 with u = 1 − s − t ≥ 0. Control points are homogeneous `[w·x, w·y, w·z, w]`,
 * by falling power of u and then of s. For degree 2 they belong to u², 2su, 2tu, s², 2st, t².
 */
export interface TrianglePatch {
  readonly domain: 'triangle';
  readonly degree: number;
  readonly control: readonly Vec[];
}

/** A tensor-product patch of degree [m, n] over 0 ≤ s, t ≤ 1: `control[i·(n + 1) + j]` belongs to Bᵢᵐ(s)·Bⱼⁿ(t). */
export interface SquarePatch {
  readonly domain: 'square';
  readonly degree: readonly [number, number];
  readonly control: readonly Vec[];
}

export type Patch = TrianglePatch | SquarePatch;
