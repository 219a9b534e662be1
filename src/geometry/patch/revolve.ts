import { direction, spatial } from '../algebra/affine.ts';
import { combine, cross, homogeneous, reject, scale, transpose, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { segmentControls } from '../curve/segment.ts';
import { checkOutputSize, formatNumber, GeometryError } from '../errors.ts';
import { transformPatch } from './net.ts';
import type { SquarePatch } from './patch.ts';

/** Homogeneous control points of equal arcs of the unit circle, none over a right angle. */
function circleArcs(angle: number): Vec[][] {
  const count = Math.max(1, Math.ceil(angle / (Math.PI / 2) - 1e-9));
  const half = angle / count / 2;
  return Array.from({ length: count }, (_, arc) =>
    [0, 1, 2].map((k) => [
      Math.cos((2 * arc + k) * half),
      Math.sin((2 * arc + k) * half),
      k === 1 ? Math.cos(half) : 1,
    ]),
  );
}

/** The exact surface that a curve sweeps in turning by `angle` radians about an axis (Teller and Séquin 1990, ch. 10). */
export function revolveCurve({ dim, segments }: Curve, center: Vec, axis: Vec, angle = 2 * Math.PI): SquarePatch[] {
  if (dim > 3) throw new GeometryError(`must be in the plane or in space, but is in ${dim} dimensions`, 'curve');
  if (!(angle > 0 && angle <= 2 * Math.PI))
    throw new GeometryError(
      `must be over 0 and at most a full turn, but is ${formatNumber((angle * 180) / Math.PI)}°`,
      'angle',
    );
  const [origin, unit] = [spatial(center, 'center'), direction(spatial(axis, 'axis'), 'axis')];
  const arcs = circleArcs(angle);
  checkOutputSize(segments.length * arcs.length * 9, 'control points', 'curve');
  return segments.flatMap((segment) => {
    const profile = segmentControls(segment, dim).map((control) => {
      const [point, weight] = [control.slice(0, dim), control[dim]];
      const radial = reject(combine(1, point, -weight, origin), unit);
      return { foot: [...combine(1, point, -1, radial), weight], radial, across: cross(unit, radial) };
    });
    return arcs.map(
      (arc): SquarePatch => ({
        domain: 'square',
        degree: [2, profile.length - 1],
        control: arc.flatMap(([x, y, w]) =>
          profile.map(({ foot, radial, across }) => combine(w, foot, 1, combine(x, radial, y, across))),
        ),
      }),
    );
  });
}

export interface TorusOptions {
  /** Default: the z direction. */
  readonly axis?: Vec;
  /** Stretches the ring into an ellipse by this factor, at right angles to the axis and to the direction nearest to x. */
  readonly stretch?: number;
}

/** A torus as 16 biquadratic patches. Its tube has the semi-axes `width`, and `height` along the axis. */
export function torusPatches(
  center: Vec,
  radius: number,
  width: number,
  height = width,
  { axis = [0, 0, 1], stretch = 1 }: TorusOptions = {},
): SquarePatch[] {
  const up = direction(spatial(axis, 'axis'), 'axis');
  const first = direction(reject(Math.hypot(up[1], up[2]) < 1e-6 ? [0, 1, 0] : [1, 0, 0], up));
  const frame = transpose([
    [...first, 0],
    [...scale(cross(up, first), stretch), 0],
    [...up, 0],
    homogeneous(spatial(center, 'center')),
  ]);
  const tube = circleArcs(2 * Math.PI).map((arc) => arc.map(([x, z, w]) => [radius * w + width * x, 0, height * z, w]));
  return revolveCurve(makeCurve(tube), [0, 0, 0], [0, 0, 1]).map((patch) => transformPatch(patch, frame));
}
