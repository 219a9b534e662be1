import { type Extent, packPoints, pointAt } from '../algebra/points.ts';
import { combine, cross, dot, multiplyVector, norm, normalize, subtract, type Vec } from '../algebra/vector.ts';
import type { Drawing } from '../drawing/drawing.ts';
import { classifyQuadric, type QuadricClass } from './classify.ts';
import type { Quadric } from './quadric.ts';

type Pair = readonly [number, number];

/** A piece of a quadric along its principal axes: a point and a normal for each place in the unit square. */
interface Sheet {
  readonly steps: Pair;
  /** It closes up in its first parameter. */
  readonly round?: boolean;
  at(s: number, t: number): readonly [point: Vec, normal: Vec];
}

const mix = ([from, to]: Pair, t: number) => from + t * (to - from);

/** The part of a range within `reach` of `middle`; where that is little or nothing, its nearer end. */
const windowOf = ([low, high]: Pair, middle: number, reach: number): Pair => [
  Math.max(low, Math.min(middle, high) - reach),
  Math.min(high, Math.max(middle, low) + reach),
];

/** Kinds made of similar ellipses about the last axis. They end in whole ellipses. */
function ringSheets({ kind, squares, level }: QuadricClass, [x, y, z]: Vec, reach: number): Sheet[] {
  const [a, b, c] = squares.map((square) => Math.abs(square) ** -0.5);
  /** The profile gives the scale of the ellipse, its height, and half the gradient in each of the two. */
  const rings = (range: Pair, steps: number, profile: (u: number) => Vec): Sheet => ({
    steps: [72, steps],
    round: true,
    at(s, t) {
      const [size, height, outward, upward] = profile(mix(range, t));
      const [cos, sin] = [Math.cos(2 * Math.PI * s), Math.sin(2 * Math.PI * s)];
      return [
        [a * size * cos, b * size * sin, height],
        [(outward * cos) / a, (outward * sin) / b, upward],
      ];
    },
  });
  if (squares[2] > 0)
    return [rings([0, Math.PI], 36, (u) => [Math.sin(u), -c * Math.cos(u), Math.sin(u), -Math.cos(u) / c])];
  if (kind.endsWith('cylinder')) return [rings([z - reach, z + reach], 1, (u) => [1, u, 1, 0])];
  const widest = (Math.hypot(x, y) + reach) / a;
  if (kind === 'elliptic paraboloid') {
    const [low, high] = windowOf([0, widest ** 2], z, reach);
    return [rings([Math.sqrt(low), Math.sqrt(high)], 24, (u) => [u, u * u, u, -0.5])];
  }
  const between = (range: Pair, middle: number, inverse: (height: number) => number): Pair => {
    const [low, high] = windowOf([c * range[0], c * range[1]], middle, reach);
    return [inverse(low / c), inverse(high / c)];
  };
  if (level > 0) {
    const top = Math.sqrt(Math.max(widest ** 2 - 1, 1));
    return [
      rings(between([-top, top], z, Math.asinh), 32, (u) => [
        Math.cosh(u),
        c * Math.sinh(u),
        Math.cosh(u),
        -Math.sinh(u) / c,
      ]),
    ];
  }
  return [1, -1].map((side) =>
    level === 0
      ? rings(
          between([0, widest], side * z, (u) => u),
          1,
          (u) => [u, side * c * u, 1, -side / c],
        )
      : rings(
          between([1, Math.hypot(1, widest)], side * z, (u) => Math.acosh(Math.max(1, u))),
          20,
          (u) => [Math.sinh(u), side * c * Math.cosh(u), Math.sinh(u), (-side * Math.cosh(u)) / c],
        ),
  );
}

/** The saddle, and the kinds that a line sweeps. They end in four edges. */
function ruledSheets({ kind, squares: [p, q] }: QuadricClass, [x, y, z]: Vec, reach: number): Sheet[] {
  const about = (middle: number): Pair => [middle - reach, middle + reach];
  const within = (half: number, middle: number) => windowOf([-half, half], middle, reach);
  const upright = (steps: number, range: Pair, profile: (u: number) => Vec): Sheet => ({
    steps: [steps, 1],
    at(s, t) {
      const [px, py, nx, ny] = profile(mix(range, s));
      return [
        [px, py, mix(about(z), t)],
        [nx, ny, 0],
      ];
    },
  });
  const [a, b] = [p, q].map((square) => Math.abs(square) ** -0.5);
  const wall = (offset: number) => upright(1, about(y), (u) => [offset, u, 1, 0]);
  if (kind === 'double plane') return [wall(0)];
  if (kind === 'parallel planes') return [wall(a), wall(-a)];
  if (kind === 'crossing planes') {
    return [b, -b].map((rise) => {
      const [cos, sin] = normalize([a, rise]);
      return upright(1, about(x * cos + y * sin), (u) => [u * cos, u * sin, -sin, cos]);
    });
  }
  if (kind === 'hyperbolic cylinder') {
    return [a, -a].map((apex) => {
      const half = Math.min(
        Math.abs(y) + reach,
        b * Math.sinh(Math.acosh(1 + (Math.max(0, (x - apex) * Math.sign(apex)) + reach) / a)),
      );
      const [from, to] = within(half, y).map((side) => Math.asinh(side / b));
      return upright(48, [from, to], (u) => [
        apex * Math.cosh(u),
        b * Math.sinh(u),
        Math.cosh(u) / apex,
        -Math.sinh(u) / b,
      ]);
    });
  }
  // What is left is a height z = p·x² + q·y²: a saddle, a parabolic cylinder or a plane.
  const height = Math.sqrt(Math.abs(z) + reach);
  const ranges = [within(a * height, x), within(b * height, y)];
  const at: Sheet['at'] = (s, t) => {
    const [u, v] = [mix(ranges[0], s), mix(ranges[1], t)];
    return [
      [u, v, p * u * u + q * v * v],
      [-2 * p * u, -2 * q * v, 1],
    ];
  };
  return [{ steps: [p === 0 ? 1 : 40, q === 0 ? 1 : 40], at }];
}

function drawSheet({ steps: [columns, rows], round, at }: Sheet, { center, axes: [u, v, w] }: QuadricClass) {
  const width = columns + 1;
  const [positions, normals] = [0, 1].map(() => ({ dim: 3, coords: new Float64Array(3 * width * (rows + 1)) }));
  const triangles: number[] = [];
  for (let i = 0; i < width * (rows + 1); i++) {
    const [column, row] = [i % width, Math.floor(i / width)];
    const [point, normal] = at(column / columns, row / rows);
    const length = norm(normal);
    for (let k = 0; k < 3; k++) {
      positions.coords[3 * i + k] = center[k] + (point[0] * u[k] + point[1] * v[k] + point[2] * w[k]);
      normals.coords[3 * i + k] = (normal[0] * u[k] + normal[1] * v[k] + normal[2] * w[k]) / length;
    }
    if (column < columns && row < rows) triangles.push(i, i + 1, i + width + 1, i, i + width + 1, i + width);
  }
  const middle = (rows >> 1) * width;
  const [corner, ...others] = [0, 1, width, width + 1].map((k) => pointAt(positions, middle + k));
  const facing = cross(subtract(others[2], corner), subtract(others[1], others[0]));
  if (dot(facing, pointAt(normals, middle)) < 0) triangles.reverse();
  const edge = (first: number, stride: number, count: number) =>
    packPoints(Array.from({ length: count + 1 }, (_, i) => pointAt(positions, first + i * stride)));
  const rims = [edge(0, 1, columns), edge(rows * width, 1, columns)];
  if (!round) rims.push(edge(0, width, rows), edge(columns, width, rows));
  return { mesh: { positions, normals, triangles: Uint32Array.from(triangles) }, rims };
}

/** A picture of a quadric in space of any kind: all of an ellipsoid, and of an endless one the part near the view. */
export function quadricOutline(quadric: Quadric, view: Extent): Drawing[] {
  const found = classifyQuadric(quadric);
  const { kind, center, axes, squares } = found;
  const eye = multiplyVector(axes, subtract(view.center, center));
  const reach = view.radius;
  if (kind === 'empty') return [];
  if (kind === 'point') return [{ kind: 'points', points: packPoints([center]) }];
  if (kind === 'line') {
    const ends = [-reach, reach].map((side) => combine(1, center, eye[2] + side, axes[2]));
    return [{ kind: 'polyline', points: packPoints(ends), clipped: true }];
  }
  const clipped = !(squares[2] > 0);
  const sheets = (squares[1] > 0 ? ringSheets : ruledSheets)(found, eye, reach).map((sheet) => drawSheet(sheet, found));
  return sheets
    .filter(({ mesh }) => mesh.positions.coords.every(Number.isFinite) && mesh.normals.coords.every(Number.isFinite))
    .flatMap(({ mesh, rims }): Drawing[] => [
      { kind: 'mesh', mesh, clipped },
      ...(clipped ? rims : []).map((points): Drawing => ({ kind: 'polyline', points, clipped })),
    ]);
}
