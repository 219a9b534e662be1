import {
  axisRotationMatrix,
  planeFromNormal,
  scalingMatrix,
  translationMatrix,
} from '../../../src/geometry/algebra/affine.ts';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import {
  distance,
  dot,
  multiplyMatrices,
  multiplyVector,
  norm,
  normalize,
  scale,
  subtract,
  toDimension,
  transpose,
} from '../../../src/geometry/algebra/vector.ts';
import { quadricFromCoefficients, transformQuadric } from '../../../src/geometry/quadric/construct.ts';

/** a·x² + b·y² + c·z² + linear·z + constant = 0 */
export const diagonalQuadric = ([a, b, c, linear, constant]) =>
  quadricFromCoefficients([a, b, c, 0, 0, 0, 0, 0, linear, constant], 3);

/**
 * Random similarities at three scales, each at the origin, near it, and millions of its sizes away.
 * `slack` is a length: the rounding of a point there, a hundred times over.
 */
export function placements(dim, seed = 1, rounds = 3) {
  const { normal } = seededRandom(seed);
  const random = () => Array.from({ length: dim }, normal);
  const one = (size, far) => {
    const turn = axisRotationMatrix(dim === 2 ? [0, 0, 1] : random(), 3 * normal());
    const shift = translationMatrix(scale(normalize(random()), far * size));
    const matrix = multiplyMatrices(shift, multiplyMatrices(turn, scalingMatrix([size, size, size])));
    const apply = (x, w) => multiplyVector(matrix, [...toDimension(x, 3), w]).slice(0, dim);
    const place = {
      size,
      far,
      slack: 2e-14 * size * (10 + far),
      point: (x) => apply(x, 1),
      vector: (x) => apply(x, 0),
      shape: (quadric) => transformQuadric(quadric, matrix),
      plane: (p) =>
        planeFromNormal(place.point(scale(p.slice(0, 3), -p[3] / dot(p.slice(0, 3), p))), place.vector(p.slice(0, 3))),
      back: (x) => [0, 1, 2].slice(0, dim).map((k) => dot(subtract(x, place.point([])), transpose(turn)[k]) / size),
      matrix,
    };
    return place;
  };
  return Array.from({ length: rounds }).flatMap(() =>
    [1, 1e-6, 1e6].flatMap((size) => [0, 7, 5e6].map((far) => one(size, far))),
  );
}

/** The first-order distance of a point from a conic or quadric near the origin. */
export function offShape({ matrix }, point) {
  const polar = multiplyVector(matrix, [...point, 1]);
  return Math.abs(dot(polar, [...point, 1])) / (2 * norm(polar.slice(0, -1)));
}

/** The farthest that a wanted point is from the nearest found one. */
export const mismatch = (found, wanted) =>
  found.length === wanted.length
    ? Math.max(0, ...wanted.map((point) => Math.min(...found.map((other) => distance(point, other)))))
    : Infinity;
