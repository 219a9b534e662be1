import {
  combine,
  dot,
  multiplyVector,
  norm,
  normalize,
  type Rows,
  reject,
  scale,
  subtract,
  toDimension,
  type Vec,
} from '../../src/geometry/algebra/vector.ts';

/** A conic's or quadric's value at a point, and half its gradient. */
function measure(matrix: Rows, point: Vec): { value: number; slope: Vec } {
  const lifted = [...toDimension(point, matrix.length - 1), 1];
  const image = multiplyVector(matrix, lifted);
  return { value: dot(lifted, image), slope: image.slice(0, -1) };
}

export const normalAt = (matrix: Rows, point: Vec): Vec => normalize(measure(matrix, point).slope);

/** The point of the quadric that Newton's method reaches along the gradient, if it reaches one. */
function settle(matrix: Rows, start: Vec): Vec | undefined {
  let point: Vec = toDimension(start, matrix.length - 1);
  let step = Infinity;
  for (let i = 0; i < 60 && step > 0; i++) {
    const { value, slope } = measure(matrix, point);
    point = combine(1, point, -value / (2 * dot(slope, slope)), slope);
    step = Math.abs(value) / (2 * norm(slope));
  }
  return step <= 1e-9 * (norm(point) + norm(start)) ? point : undefined;
}

/**
 * Where the line of sight through `wish` meets the quadric, on the side that `from` is on. Past the outline the point
 * stays on the outline. Without an answer it stays at `from`.
 */
export function slideOn(matrix: Rows, from: Vec, wish: Vec, eye: Vec): Vec {
  const sight = toDimension(eye, matrix.length - 1);
  const { value, slope } = measure(matrix, wish);
  const [a, b] = [dot(sight, multiplyVector(matrix, sight)), dot(slope, sight)];
  const discriminant = b * b - a * value;
  const side = dot(measure(matrix, from).slope, sight) < -1e-9 * norm(slope) ? -1 : 1;
  const root = side * Math.sqrt(discriminant);
  const along = discriminant < 0 ? -b / a : b * side > 0 ? -value / (b + root) : (root - b) / a;
  const usable = matrix.length > 3 && Number.isFinite(along);
  return settle(matrix, usable ? combine(1, wish, along, sight) : wish) ?? from;
}

/** `wish` moved along the line of sight into a plane; seen edge-on, moved straight into it. */
export function intoPlane(wish: Vec, origin: Vec, normal: Vec, eye: Vec): Vec {
  const height = dot(subtract(wish, origin), normal);
  const facing = dot(eye, normal);
  return Math.abs(facing) > 0.15 ? combine(1, wish, -height / facing, eye) : combine(1, wish, -height, normal);
}

/** A tangent for a point that has moved on its quadric: as long as before, and as near its old direction as can be. */
export function carryTangent(matrix: Rows, point: Vec, tangent: Vec): Vec {
  const carried = normalize(reject(tangent, normalAt(matrix, point)));
  return norm(carried) > 0 ? scale(carried, norm(tangent)) : tangent;
}
