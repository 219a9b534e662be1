import { expect, it } from 'vitest';
import { distance, evenlySpaced } from '../../../src/geometry/algebra/index.ts';
import { makeCurve, pointOnCurve, pointsOnCurve, segmentControls } from '../../../src/geometry/curve/index.ts';
import { randomSegment } from './support.ts';

it.each([2, 3, 4])('evaluates runs of parameters in %d dimensions as it does single ones, in any order', (dim) => {
  const controls = [3, 3, 2, 3, 5].map((degree, seed) =>
    segmentControls(randomSegment(seed, dim, degree).segments[0], dim),
  );
  const curve = makeCurve(controls, { breaks: [0, 1, 3, 3.5, 6, 7] });
  const ascending = [...evenlySpaced(-0.05, 7, 283)];
  for (const parameters of [ascending, ascending.toReversed(), ascending.map((_, i) => ascending[(i * 100) % 283])]) {
    const into = new Float64Array(dim * 300);
    const { coords } = pointsOnCurve(curve, parameters, { into });
    expect(coords.buffer).toBe(into.buffer);
    expect(
      distance(
        [...coords],
        parameters.flatMap((t) => pointOnCurve(curve, t)),
      ),
    ).toBeLessThan(1e-12);
  }
});

it('names the parameter in a run where a cubic is at infinity', () => {
  const curve = makeCurve([
    [
      [0, 0, 1],
      [1, 0, 1],
      [1, 1, -1],
      [0, 1, -1],
    ],
  ]);
  expect(() => pointsOnCurve(curve, evenlySpaced(0, 1, 65))).toThrow('at infinity at parameter 0.5');
});
