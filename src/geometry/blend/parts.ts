import { combine, homogeneous, type Rows, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { polygonLoop, transformSurface } from '../surface/edit.ts';
import type { Face } from '../surface/surface.ts';
import { trimQuadric } from '../surface/trim.ts';

/** The middle weight of a quarter circle. */
export const QUARTER = Math.SQRT1_2;

/** The unit circle, anticlockwise, as four homogeneous arcs in the plane. */
export const CIRCLE: readonly Vec[][] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
].map(([x, y]) => [[x, y, 1], homogeneous([x - y, x + y], QUARTER), [-y, x, 1]]);

/** @throws GeometryError unless the value is positive and below `limit`, which `reason` explains */
export function checkBelow(input: string, value: number, limit: number, reason: string): void {
  if (value > 0 && value < limit) return;
  throw new GeometryError(
    `must be between 0 and ${formatNumber(limit)} (${reason}), but is ${formatNumber(value)}`,
    input,
  );
}

/** @throws GeometryError unless the value is over `limit`, which `reason` explains */
export function checkAbove(input: string, value: number, limit: number, reason: string): void {
  if (value > limit) return;
  throw new GeometryError(`must be over ${formatNumber(limit)} (${reason}), but is ${formatNumber(value)}`, input);
}

/** A tensor-product face with s along the rows and t from row to row. */
export const loft = (rows: readonly (readonly Vec[])[]): Face => ({
  patch: {
    domain: 'square',
    degree: [rows[0].length - 1, rows.length - 1],
    control: rows[0].flatMap((_, i) => rows.map((row) => row[i])),
  },
});

export const extrude = (row: readonly Vec[], by: Vec): Face => loft([row, row.map((c) => combine(1, c, c[3], by))]);

export const line = (from: Vec, to: Vec): Vec[] => [homogeneous(from), homogeneous(to)];

/** A conic arc by its ends and the corner where their tangents meet. By default it is a quarter of an ellipse. */
export const arc = (from: Vec, corner: Vec, to: Vec, weight = QUARTER): Vec[] => [
  homogeneous(from),
  homogeneous(corner, weight),
  homogeneous(to),
];

/** Turns profiles in (distance from the axis, z) about the z axis. The outside is on the right of the profile. */
export const revolve = (...profiles: Vec[][]): Face[] =>
  profiles.flatMap((profile) =>
    CIRCLE.map((quarter) => loft(profile.map(([r, z, w]) => quarter.map(([x, y, k]) => [r * x, r * y, z * k, w * k])))),
  );

/** The rectangle |x| ≤ a, |y| ≤ b in z = 0, facing up, with an elliptical hole. */
export function plate([a, b]: Vec, hole: Vec): Face {
  const { patch } = extrude(line([-a, -b, 0], [a, -b, 0]), [0, 2 * b, 0]);
  const clockwise = CIRCLE.map((quarter) =>
    quarter.map(([x, y, w]) => [(w + (x * hole[0]) / a) / 2, (w - (y * hole[1]) / b) / 2, w]),
  );
  const loops: Curve[] = [
    polygonLoop([
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ]),
    makeCurve(clockwise, { closed: true }),
  ];
  return { patch, loops };
}

export const moved = (faces: readonly Face[], matrix: Rows): readonly Face[] =>
  transformSurface({ faces }, matrix).faces;

/** Scales along the axes, then shifts. */
export const placement = ([x, y, z]: Vec, [a, b, c]: Vec = [0, 0, 0]): Rows => [
  [x, 0, 0, a],
  [0, y, 0, b],
  [0, 0, z, c],
  [0, 0, 0, 1],
];

/** The part inside the half-spaces of x² + y² + zz·z² = level. */
export const zone = (zz: number, level: number, halfspaces: readonly Vec[]): readonly Face[] =>
  trimQuadric({ matrix: placement([1, 1, zz]).with(3, [0, 0, 0, -level]) }, halfspaces).faces;

/** Sends x to y, y to z and z to x. */
export const CYCLE: Rows = [
  [0, 0, 1, 0],
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 0, 1],
];

export const SIGNS = [1, -1] as const;
