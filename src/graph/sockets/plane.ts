import * as z from 'zod/mini';
import { type Extent, packPoints } from '../../geometry/algebra/points.ts';
import { add, combine, cross, dot, norm, normalize, perpendicular, type Vec } from '../../geometry/algebra/vector.ts';
import { formatPoint } from '../../geometry/errors.ts';
import type { Drawing } from '../drawing.ts';
import { defineSocket } from '../socket.ts';

/** The square of the plane that is nearest to the view's centre. */
function drawPlane(plane: Vec, { center, radius }: Extent): Drawing[] {
  const gradient = plane.slice(0, 3);
  const normal = normalize(gradient);
  const foot = combine(1, center, -(dot(gradient, center) + plane[3]) / norm(gradient), normal);
  const u = perpendicular(normal);
  const v = cross(normal, u);
  const corners = [-1, 1, 1, -1].map((s, i) => add(foot, combine(s * radius, u, i < 2 ? -radius : radius, v)));
  const mesh = { positions: packPoints(corners), triangles: Uint32Array.of(0, 1, 2, 0, 2, 3) };
  return [
    { kind: 'mesh', mesh, role: 'guide', clipped: true },
    { kind: 'polyline', points: packPoints([...corners, corners[0]]), role: 'guide', clipped: true },
  ];
}

/** The plane ax + by + cz + d = 0, which also stands for the half-space where that sum is ≥ 0. */
export const planeSocket = defineSocket<Vec, Vec>({
  name: 'plane',
  color: '#c9a227',
  expects: 'a plane [a, b, c, d]',
  rank: 1,
  form: z.array(z.number()).check(z.length(4)),
  fromJSON(plane) {
    if (norm(plane.slice(0, 3)) === 0) throw new Error(`the plane ${formatPoint(plane)} has no normal: a = b = c = 0`);
    return plane;
  },
  toJSON: (plane) => plane,
  describe: (plane) => `plane ${formatPoint(plane)}`,
  draw: drawPlane,
});
