import type { Vec } from '../algebra/vector.ts';

/**
 * Every second joint of a fitted spline, with its tangent, and where the next joint lies. These span the same curves as
 * Hoschek and Seemann's joints and start angle (1992, §4), but each acts on four arcs only, and closing costs nothing.
 */
export interface Knot {
  readonly point: Vec;
  readonly tangent: Vec;
  /** Moves the following joint along its locus; 0 is the middle. */
  readonly skew: number;
}

/** An arc of the unit sphere. */
export interface FitArc {
  readonly start: Vec;
  readonly tangent: Vec;
  readonly end: Vec;
  /** The tangent at the end. */
  readonly onward: Vec;
  /** At the start, along the sphere. */
  readonly left: Vec;
  /** The geodesic curvature. */
  readonly bend: number;
  readonly chord: number;
  /** The cosine of half its angle. */
  readonly weight: number;
}

// The fit spends nearly all its time here, and these are several times quicker than their twins for any dimension.
const dot = (u: Vec, v: Vec) => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
const mix = (a: number, u: Vec, b: number, v: Vec): Vec => [
  a * u[0] + b * v[0],
  a * u[1] + b * v[1],
  a * u[2] + b * v[2],
];
const cross = (u: Vec, v: Vec): Vec => [
  u[1] * v[2] - u[2] * v[1],
  u[2] * v[0] - u[0] * v[2],
  u[0] * v[1] - u[1] * v[0],
];

/** The unit vector along `a·u + b·v`. */
function unitMix(a: number, u: Vec, b: number, v: Vec): Vec {
  const x = a * u[0] + b * v[0];
  const y = a * u[1] + b * v[1];
  const z = a * u[2] + b * v[2];
  const length = Math.sqrt(x * x + y * y + z * z);
  return [x / length, y / length, z / length];
}

const laid = (v: Vec, point: Vec) => unitMix(1, v, -dot(v, point), point);

export function fitArc(start: Vec, tangent: Vec, end: Vec): FitArc {
  const leg = mix(1, end, -1, start);
  const chord = Math.sqrt(dot(leg, leg));
  const weight = dot(tangent, leg) / chord;
  const left = cross(start, tangent);
  const onward = mix((2 * weight) / chord, leg, -1, tangent);
  return { start, tangent, end, onward, left, bend: (2 * dot(left, leg)) / chord / chord, chord, weight };
}

/** At `a`, the tangent of the circle of the joints of all biarcs to `b`, which halves their turn (Wang 1992, §5.3). */
export function locusTangent(a: Knot, b: Knot, leg: Vec = mix(1, b.point, -1, a.point)): Vec {
  const mean = mix(1, mix(1, a.tangent, -1, b.tangent), (2 * dot(b.tangent, leg)) / dot(leg, leg), leg);
  if (dot(mean, mean) > 1e-8) return laid(mean, a.point);
  // Opposite directions are bisected more accurately by the normal to their difference.
  const across = cross(a.point, mix(2, a.tangent, -1, mean));
  return unitMix(dot(across, leg) < 0 ? -1 : 1, across, 0, across);
}

export function arcsBetween(a: Knot, b: Knot): [FitArc, FitArc] {
  const leg = mix(1, b.point, -1, a.point);
  const tangent = locusTangent(a, b, leg);
  const chord = Math.sqrt(dot(leg, leg));
  const ratio = Math.exp(a.skew);
  const ends = mix(1 / ratio + (2 * dot(tangent, leg)) / chord, a.point, ratio, b.point);
  const first = fitArc(a.point, a.tangent, unitMix(1, ends, chord, tangent));
  return [first, fitArc(first.end, laid(first.onward, first.end), b.point)];
}

/** The knot moved along the sphere, ahead and to its left, and with its tangent turned. */
export function movedKnot({ point, tangent }: Knot, ahead: number, aside: number, turn: number, skew: number): Knot {
  const left = cross(point, tangent);
  const moved = unitMix(1, point, 1, mix(ahead, tangent, aside, left));
  return { point: moved, tangent: laid(mix(Math.cos(turn), tangent, Math.sin(turn), left), moved), skew };
}

/** The distance from a point of the sphere to the nearest point of an arc, negative on its right. */
export function offsetFrom({ start, tangent, end, onward, left, bend, weight }: FitArc, point: Vec): number {
  const x = point[0] - start[0];
  const y = point[1] - start[1];
  const z = point[2] - start[2];
  const squared = x * x + y * y + z * z;
  const ahead = x * tangent[0] + y * tangent[1] + z * tangent[2];
  const aside = x * left[0] + y * left[1] + z * left[2];
  const u = point[0] - end[0];
  const v = point[1] - end[1];
  const w = point[2] - end[2];
  const early = ahead < 0;
  const late = u * onward[0] + v * onward[1] + w * onward[2] > 0;
  // The height over the plane of the circle, and the distance within it, both times the curvature.
  const height = aside - (bend * squared) / 2;
  if (weight < 0 ? early && late : early || late)
    return (height < 0 ? -1 : 1) * Math.sqrt(Math.min(squared, u * u + v * v + w * w));
  const curvature2 = 1 + bend * bend;
  const inward = bend * aside + squared / 2;
  const outward = (height * (height + 2 * bend)) / (1 + Math.sqrt(curvature2 * ahead * ahead + (1 - inward) ** 2));
  return (height < 0 ? -1 : 1) * Math.sqrt((height * height + outward * outward) / curvature2);
}
