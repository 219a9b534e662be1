import { type Points, packPoints, pointAt, pointCount } from '../../geometry/algebra/points.ts';
import { add, combine, cross, dot, lerp, normalize, scale, type Vec } from '../../geometry/algebra/vector.ts';
import { bodySize } from '../../geometry/drawing/bounds.ts';
import type { Drawing } from '../../geometry/drawing/drawing.ts';
import type { Poses } from '../../geometry/motion/poses.ts';

/** A dart with its nose along x and its fin along z: no two of its orientations look alike. */
const DART = [
  [1, 0, 0],
  [-0.55, 0.5, 0],
  [-0.3, 0, 0],
  [-0.55, -0.5, 0],
  [-0.55, 0, 0.42],
  [0.15, 0, 0],
];
const FACES = Uint32Array.of(0, 1, 2, 0, 2, 3, 5, 2, 4);
const OUTLINE = [0, 1, 2, 3, 0, 5, 4, 2, 5];
const GHOSTS = 7;

function place(point: Vec, rotation: Vec, position: Vec, size: number): Vec {
  const twice = scale(cross(rotation, point), 2);
  const turned = add(combine(1, point, rotation[3], twice), cross(rotation, twice));
  return combine(1, position, size, turned);
}

function dartAt(poses: Poses, time: number): Vec[] {
  const { times, rotations, positions } = poses;
  const found = times.findIndex((t) => t >= time);
  const next = found < 0 ? times.length - 1 : found;
  const last = Math.max(0, next - 1);
  const share = times[next] > times[last] ? Math.min(1, (time - times[last]) / (times[next] - times[last])) : 1;
  const [from, to] = [pointAt(rotations, last), pointAt(rotations, next)];
  const rotation = normalize(combine(1 - share, from, dot(from, to) < 0 ? -share : share, to));
  const position = lerp(pointAt(positions, last), pointAt(positions, next), share);
  return DART.map((corner) => place(corner, rotation, position, bodySize(poses)));
}

const outline = (dart: readonly Vec[]): Points => packPoints(OUTLINE.map((i) => dart[i]));

const trails = new WeakMap<Poses, Drawing[]>();

/** The path of the body, or of its nose if it only turns, and its outline at equal times. */
function trailOf(poses: Poses): Drawing[] {
  const { times, rotations, positions } = poses;
  const start = pointAt(positions, 0);
  const still = positions.coords.every((x, i) => x === start[i % positions.dim]);
  const nose = (_: unknown, i: number) => place(DART[0], pointAt(rotations, i), start, 1);
  const path = still ? packPoints(Array.from({ length: pointCount(rotations) }, nose)) : positions;
  const ghosts = Array.from({ length: still ? 0 : GHOSTS }, (_, i): Drawing => {
    const time = times[0] + ((times[times.length - 1] - times[0]) * i) / (GHOSTS - 1);
    return { kind: 'polyline', points: outline(dartAt(poses, time)), role: 'guide' };
  });
  return [{ kind: 'polyline', points: path }, ...ghosts];
}

/** A motion's trail, and its body at a time. */
export function drawMotion(poses: Poses, time: number): Drawing[] {
  if (poses.times.length === 0) return [];
  const trail = trails.get(poses) ?? trailOf(poses);
  trails.set(poses, trail);
  const dart = dartAt(poses, time);
  return [
    ...trail,
    { kind: 'mesh', mesh: { positions: packPoints(dart), triangles: FACES } },
    { kind: 'polyline', points: outline(dart), role: 'edge' },
  ];
}
