import { direction, spatial } from '../algebra/affine.ts';
import { add, combine, cross, reject, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { segmentControls } from '../curve/segment.ts';
import { checkOutputSize, GeometryError } from '../errors.ts';
import type { Patch, SquarePatch } from './patch.ts';

/** Homogeneous control points of equal arcs of the unit circle, none over a right angle. */
function circleArcs(angle: number): Vec[][] {
  const count = Math.ceil(angle / (Math.PI / 2));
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
  if (!(angle > 0 && angle <= 2 * Math.PI)) throw new GeometryError('must be over 0 and at most a full turn', 'angle');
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

/** A torus about the z direction as 16 biquadratic patches. Its tube has the semi-axes `width` and `height`. */
export function torusPatches(center: Vec, radius: number, width: number, height = width): SquarePatch[] {
  const origin = spatial(center, 'center');
  const tube = circleArcs(2 * Math.PI).map((arc) =>
    arc.map(([x, z, w]) => add([radius * w + width * x, 0, height * z, 0], [...origin.map((c) => c * w), w])),
  );
  return revolveCurve(makeCurve(tube, { closed: true }), origin, [0, 0, 1]);
}

/**
 * A triangular patch as a tensor-product patch with one edge collapsed into the first corner: the point (s, t) of the
 * square is the point (s·(1 − t), s·t) of the triangle.
 */
export function toSquarePatch(patch: Patch): SquarePatch {
  if (patch.domain === 'square') return patch;
  const { degree } = patch;
  const rows = Array.from({ length: degree + 1 }, (_, i) => {
    let row = patch.control.slice((i * (i + 1)) / 2, ((i + 1) * (i + 2)) / 2);
    for (let n = i + 1; n <= degree; n++) {
      const lower = row;
      row = Array.from({ length: n + 1 }, (_, k) => combine(k / n, lower[k - 1] ?? [], 1 - k / n, lower[k] ?? []));
    }
    return row;
  });
  return { domain: 'square', degree: [degree, degree], control: rows.flat() };
}
