import { describe, expect, it } from 'vitest';
import { bilinear, cross, distance, dot, multiplyVector, normalize } from '../../../src/geometry/algebra/vector.ts';
import { pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { curveLength } from '../../../src/geometry/curve/length.ts';
import { classifyQuadric } from '../../../src/geometry/quadric/classify.ts';
import {
  circumscribedCone,
  coneAlongSection,
  polarPlane,
  poleOfPlane,
  tangentPlane,
} from '../../../src/geometry/quadric/polar.ts';
import { quadricSeam } from '../../../src/geometry/quadric/seam.ts';
import { planeSection } from '../../../src/geometry/quadric/section.ts';
import { samples } from '../curve/support.ts';
import { diagonalQuadric, offShape, placements } from './support.ts';

const sphere = diagonalQuadric([1, 1, 1, 0, -1]);
const cone = diagonalQuadric([1, 1, -1, 0, 0]);
const cylinder = diagonalQuadric([1, 1, 0, 0, -1]);
const tower = diagonalQuadric([1, 1, -1, 0, -1]);
const saddle = diagonalQuadric([1, -1, 0, -1, 0]);
const bowl = diagonalQuadric([1, 2, 0, -1, 0]);

describe('plane sections', () => {
  it.each([
    ['circle', 1, sphere, [0, 0.6, 0.8, -0.5]],
    ['point', 0, sphere, [0, 0.6, 0.8, -1]],
    ['empty', 0, sphere, [0, 0, 1, -1.000001]],
    ['circle', 1, sphere, [0, 0, 1, -0.999999]],
    ['ellipse', 1, cone, [0.5, 0, 1, -1]],
    ['parabola', 1, cone, [1, 0, 1, -1]],
    ['hyperbola', 2, cone, [1, 0, 0.3, -1]],
    ['point', 0, cone, [0.5, 0, 1, 0]],
    ['double line', 1, cone, [1, 0, 1, 0]],
    ['crossing lines', 2, cone, [1, 0, 0.3, 0]],
    ['parallel lines', 2, cylinder, [1, 0, 0, -0.5]],
    ['double line', 1, cylinder, [0.6, 0.8, 0, -1]],
    ['empty', 0, cylinder, [1, 0, 0, -2]],
    ['crossing lines', 2, tower, [1, 0, 0, -1]],
    ['double line', 1, diagonalQuadric([0, 0, 1, 0, 0]), [1, -1, 2, 1]],
    ['parallel lines', 2, tower, [1, 0, 1, 0]],
    ['line', 1, saddle, [1, 1, 0, -1]],
    ['crossing lines', 2, saddle, [2, -4, -1, 3]],
    ['parabola', 1, bowl, [1, 1, 0, -1]],
    ['point', 0, bowl, [2, 4, -1, -3]],
    ['plane', 0, diagonalQuadric([1, -1, 0, 0, 0]), [1, 1, 0, 0]],
    ['line', 1, diagonalQuadric([0, 0, 0, 1, -1]), [1, 1, 1, 0]],
    ['plane', 0, diagonalQuadric([0, 0, 0, 1, -1]), [0, 0, 1, -1]],
    ['empty', 0, diagonalQuadric([0, 0, 0, 1, -1]), [0, 0, 1, 2]],
  ])('%#: %s in %d curves, on the quadric and the plane, in any position', (kind, count, quadric, plane) => {
    for (const [i, place] of placements(3, 4, 5).entries()) {
      const section = planeSection(place.shape(quadric), place.plane(plane), 3 * place.size);
      expect([section.kind, section.curves.length], `placement ${i}`).toEqual([kind, count]);
      const points = [
        ...section.curves.flatMap((curve) => samples(curve, 7)),
        ...(section.point ? [section.point] : []),
      ];
      const worst = Math.max(
        0,
        ...points
          .map((point) => [...place.back(point), 1])
          .flatMap((x) => [bilinear(quadric.matrix, x, x), dot(plane, x)].map(Math.abs)),
      );
      expect(worst, `placement ${i}`).toBeLessThan((5 * place.slack) / place.size);
    }
  });

  it('gives the whole circle, anticlockwise, and its conic in the frame of the plane', () => {
    const { curves, conic, frame, cut } = planeSection(sphere, [0, 0, -2, 1.2]);
    expect([curves[0].closed, cut]).toEqual([true, false]);
    expect(curveLength(curves[0])).toBeCloseTo(1.6 * Math.PI, 10);
    expect(cross(pointOnCurve(curves[0], 0), pointOnCurve(curves[0], 1))[2]).toBeCloseTo(-0.64, 14);
    expect(distance(multiplyVector(frame, [...classifyQuadric(conic).center, 0, 1]), [0, 0, 0.6, 1])).toBeLessThan(
      1e-15,
    );
  });

  it('ends a branch at its reach, and is as accurate beside a parabola as on it', () => {
    for (const tilt of [1, 1 + 1e-12]) {
      const { curves } = planeSection(cone, [tilt, 0, 1, -1], 2);
      const near = curves.find((curve) => distance(pointOnCurve(curve, 0.5), [0.5, 0, 0.5]) < 1e-11);
      expect(distance(pointOnCurve(near, 0), pointOnCurve(near, 0.5))).toBeCloseTo(2, 12);
      expect(Math.max(...samples(near, 9).map((point) => offShape(cone, point)))).toBeLessThan(1e-14);
    }
  });
});

describe('pole and polar', () => {
  it('undo each other', () => {
    for (const quadric of [sphere, tower, saddle, bowl])
      for (const place of placements(3)) {
        const [moved, point] = [place.shape(quadric), place.point([0.4, -2, 1])];
        expect(distance(poleOfPlane(moved, polarPlane(moved, point)), [...point, 1])).toBeLessThan(10 * place.slack);
      }
  });

  it('give a direction for a plane through the centre, the contact for a tangent plane, and the apex on a cone', () => {
    for (const place of placements(3)) {
      const up = poleOfPlane(place.shape(sphere), place.plane([0, 0, 1, 0]));
      expect(up[3]).toBe(0);
      expect(Math.abs(dot(up, place.vector([0, 0, 1]))) / place.size).toBeCloseTo(1, 10);
      const plane = tangentPlane(place.shape(bowl), place.point([1, 1, 3]));
      expect(distance(plane.slice(0, 3), normalize(place.vector([2, 4, -1])))).toBeLessThan(place.slack / place.size);
      expect(distance(poleOfPlane(place.shape(bowl), plane).slice(0, 3), place.point([1, 1, 3]))).toBeLessThan(
        10 * place.slack,
      );
      expect(planeSection(place.shape(bowl), plane).kind).toBe('point');
      expect(
        distance(poleOfPlane(place.shape(cone), place.plane([0.2, 0, 1, -1])).slice(0, 3), place.point([])),
      ).toBeLessThan(place.slack);
      expect(() => poleOfPlane(place.shape(diagonalQuadric([1, 0, 0, 0, 0])), place.plane([1, 1, 1, -1]))).toThrow(
        'no one pole',
      );
      expect(() => poleOfPlane(place.shape(cone), place.plane([0.2, 0, 1, 0]))).toThrow('no one pole');
    }
  });

  it('give the same cone from a point as from its polar, and a cylinder from a central plane', () => {
    for (const place of placements(3)) {
      const moved = place.shape(sphere);
      for (const found of [
        circumscribedCone(moved, place.point([0, 0, 2])),
        coneAlongSection(moved, place.plane([0, 0, 1, -0.5])),
      ].map(classifyQuadric)) {
        expect(found.kind).toBe('cone');
        expect(distance(found.center, place.point([0, 0, 2]))).toBeLessThan(place.slack);
        expect(found.squares[2] / found.squares[0]).toBeCloseTo(-1 / 3, 7);
      }
      expect(classifyQuadric(coneAlongSection(moved, place.plane([0, 0, 1, 0]))).kind).toMatch('cylinder');
      expect(coneAlongSection(moved, place.plane([0, 0, 1, -1]))).toBeUndefined();
    }
  });

  it('refuse a tangent plane off the quadric or at an apex', () => {
    expect(() => tangentPlane(sphere, [0, 0, 2])).toThrow('not on the quadric');
    expect(() => tangentPlane(cone, [0, 0, 0])).toThrow('singular');
  });
});

describe('the seam of two quadrics', () => {
  it.each([
    ['G1', 0, 0, cylinder, [0, 0, 1, 0]],
    ['G1', 0, 0, tower, [0, 0, 1, 0]],
    ['G1', 0, 0, circumscribedCone(sphere, [0, 0, 2]), [0, 0, 1, -0.5]],
    ['G0', 0, 90, cone, [0, 0, 1, -Math.SQRT1_2]],
    ['G0', 0, 30, diagonalQuadric([1, 1, 0, 0, -0.75]), [0, 0, 1, -0.5]],
    ['none', 0.001, 0, diagonalQuadric([1, 1, 0, 0, -(1.001 ** 2)]), [0, 0, 1, 0]],
  ])('%#: is %s, with a gap of %d and an angle of %d°', (continuity, gap, degrees, other, plane) => {
    for (const place of placements(3, 1, 1)) {
      const seam = quadricSeam(place.shape(sphere), place.shape(other), place.plane(plane));
      expect(seam.continuity).toBe(continuity);
      expect(seam.gap / place.size).toBeCloseTo(gap, 5);
      expect((seam.angle * 180) / Math.PI).toBeCloseTo(degrees, 5);
    }
  });

  it('is G1 along a shared ruling, and no seam where the plane misses', () => {
    expect(quadricSeam(cylinder, diagonalQuadric([1, 4, 0, 0, -1]), [1, 0, 0, -1]).continuity).toBe('G1');
    expect(() => quadricSeam(cylinder, sphere, [0, 0, 1, -2])).toThrow('misses the second');
  });
});
