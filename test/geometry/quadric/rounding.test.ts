import { describe, expect, it } from 'vitest';
import { normalize, packPoints, seededRandom } from '../../../src/geometry/algebra/index.ts';
import { conicFromBezier, conicToBezier } from '../../../src/geometry/conic/index.ts';
import {
  classifyQuadric,
  planeSection,
  quadricFromCoefficients,
  quadricThroughPoints,
  tangentPlane,
} from '../../../src/geometry/quadric/index.ts';
import { diagonalQuadric, placements } from './support.ts';

describe('a kind survives the rounding of points, anywhere and at any size', () => {
  it('the tangent plane of a cone cuts it in a double line', () => {
    for (const [i, place] of placements(3).entries()) {
      const cone = place.shape(diagonalQuadric([1, 1, -1, 0, 0]));
      const plane = tangentPlane(cone, place.point([1.7 * Math.cos(i), 1.7 * Math.sin(i), 1.7]));
      expect(planeSection(cone, plane).kind).toBe('double line');
    }
  });

  it('nine points of a sphere give a sphere, and of a slightly longer shape an ellipsoid', () => {
    const { normal } = seededRandom(3);
    for (const place of placements(3)) {
      const units = Array.from({ length: 9 }, () => normalize([normal(), normal(), normal()]));
      const kindOf = (stretch) =>
        classifyQuadric(quadricThroughPoints(packPoints(units.map(([x, y, z]) => place.point([stretch * x, y, z]))), 3))
          .kind;
      expect([1, 1 + 1e-5].map(kindOf)).toEqual(['sphere', 'ellipsoid']);
    }
  });

  it('an arc of a parabola is a parabola', () => {
    for (const place of placements(2)) {
      const parabola = place.shape(quadricFromCoefficients([1, 0, 0, 0, -2, 0], 2));
      const [start, end] = [-1.8, 2].map((x) => place.point([x, (x * x) / 2]));
      expect(conicFromBezier(conicToBezier(parabola, start, end)).kind).toBe('parabola');
    }
  });
});
