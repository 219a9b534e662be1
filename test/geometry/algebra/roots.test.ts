import { expect, it } from 'vitest';
import {
  bernsteinRoots,
  distance,
  evaluateBernstein,
  multiplyBernstein,
  seededRandom,
} from '../../../src/geometry/algebra/index.ts';

const withRoots = (roots) => roots.map((root) => [-root, 1 - root]).reduce(multiplyBernstein);

it('multiplies polynomials as their values multiply', () => {
  const { normal } = seededRandom(1);
  for (const [m, n] of [
    [0, 0],
    [0, 3],
    [4, 1],
    [20, 33],
  ]) {
    const [a, b] = [m, n].map((degree) => Array.from({ length: degree + 1 }, normal));
    for (const t of [0, 0.3, 1])
      expect(evaluateBernstein(multiplyBernstein(a, b), t)).toBeCloseTo(
        evaluateBernstein(a, t) * evaluateBernstein(b, t),
        13,
      );
  }
});

it('finds every root in [0, 1], the ends and close pairs included', () => {
  for (const roots of [[0.3], [0, 1], [0, 0.5, 0.75], [1e-9, 0.2, 0.2001, 0.9], [0.1, 0.25, 0.4, 0.55, 0.7, 0.85]]) {
    const found = bernsteinRoots(withRoots([...roots, -0.5, 1.01]));
    expect(found).toHaveLength(roots.length);
    expect(distance(found, roots)).toBeLessThan(1e-11);
  }
});

it('lists a double root once, and none of a polynomial that is zero or never zero', () => {
  expect(bernsteinRoots([1, -1, 1])).toEqual([0.5]);
  expect(bernsteinRoots([1, -3, 9])).toEqual([0.25]);
  expect([[0, 0, 0], [1, -0.9, 1], [2]].flatMap(bernsteinRoots)).toEqual([]);
});
