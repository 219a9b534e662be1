import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import { bilinear, distance } from '../../../src/geometry/algebra/vector.ts';
import { conicFromBezier, conicToBezier } from '../../../src/geometry/conic/bezier.ts';
import { makeCurve, pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { axisAlignedForm } from '../../../src/geometry/quadric/standard.ts';

const circle = axisAlignedForm([1, 1], 0, -1, []);

describe('conic conversion', () => {
  it('gives the half circle a zero weight, and the arc that `through` names', () => {
    const half = conicToBezier(circle, [1, 0], [-1, 0]);
    expect(distance([...half.segments[0]], [1, 0, 1, 0, 1, 0, -1, 0, 1])).toBeLessThan(1e-15);
    expect(
      distance(pointOnCurve(conicToBezier(circle, [1, 0], [-1, 0], { through: [0.6, -0.8] }), 0.5), [0, -1]),
    ).toBeLessThan(1e-15);
    expect(conicToBezier(circle, [1, 0], [0, 1], { through: [-1, 0] }).segments[0][5]).toBeCloseTo(-Math.SQRT1_2, 14);
    expect(conicFromBezier(half).kind).toBe('circle');
  });

  it.each([
    [-0.9, 'ellipse'],
    [0.4, 'ellipse'],
    [1 - 1e-12, 'ellipse'],
    [1, 'parabola'],
    [1 + 1e-12, 'hyperbola'],
    [3, 'hyperbola'],
  ])('goes there and back at weight %d', (weight, kind) => {
    const { normal } = seededRandom(4);
    for (const size of [1, 1e-6, 1e6]) {
      const [a, b, c] = [
        [-2, 0],
        [0, 2],
        [2, 0],
      ].map((point) => point.map((x) => size * (x + normal() / 3)));
      const curve = makeCurve([
        [
          [...a, 1],
          [weight * b[0], weight * b[1], weight],
          [...c, 1],
        ],
      ]);
      const found = conicFromBezier(curve);
      expect(found.kind).toBe(kind);
      const through = pointOnCurve(curve, 0.3);
      expect(Math.abs(bilinear(found.conic.matrix, [...through, 1], [...through, 1]))).toBeLessThan(1e-12 * size ** 2);
      expect(
        distance(pointOnCurve(conicToBezier(found.conic, a, c, { through }), 0.7), pointOnCurve(curve, 0.7)),
      ).toBeLessThan(1e-11 * size);
    }
  });

  it('converts an ellipse that is 1e8 times as long as it is wide', () => {
    const needle = conicToBezier(axisAlignedForm([1e-8, 1e8], 0, -1, []), [1e4, 0], [0, 1e-4]);
    expect(needle.segments[0][5]).toBeCloseTo(Math.SQRT1_2, 12);
  });

  it('names a point off the conic, a degenerate conic and a straight curve', () => {
    expect(() => conicToBezier(circle, [1.1, 0], [0, 1])).toThrow('(1.1, 0) is not on the conic');
    expect(() => conicToBezier(axisAlignedForm([1, -1], 0, 0, []), [1, 1], [1, -1])).toThrow('degenerate');
    expect(() =>
      conicFromBezier(
        makeCurve([
          [
            [0, 0, 1],
            [1, 1, 1],
            [2, 2, 1],
          ],
        ]),
      ),
    ).toThrow('straight');
  });
});
