import { spatial } from '../algebra/affine.ts';
import { combine, distance, lerp, project, scale, type Vec } from '../algebra/vector.ts';
import { complementCurve } from '../curve/complement.ts';
import type { Curve } from '../curve/curve.ts';
import { runsThroughInfinity } from '../curve/positive.ts';
import { segmentControls } from '../curve/segment.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { MAX_PATCH_DEGREE, netExtent, netPowers } from './net.ts';
import type { Patch } from './patch.ts';

/** The homogeneous control points of one rational Bézier segment in space. */
export type Side = readonly Vec[];

/** The curve as one segment with end weights 1. */
function sideOf(curve: Curve, index: number): Side {
  const refuse = (why: string) => new GeometryError(`curve ${index} ${why}`, 'boundaries');
  if (curve.dim > 3) throw refuse(`is in ${curve.dim} dimensions`);
  if (curve.closed) throw refuse('is closed');
  if (runsThroughInfinity(curve)) throw refuse('runs through infinity');
  // Complementing merges the segments of one conic arc, and doing it twice gives the arc back.
  const { segments, dim } = curve.segments.length > 1 ? complementCurve(complementCurve(curve)) : curve;
  if (segments.length > 1) throw refuse(`has ${segments.length} segments that are not one conic arc`);
  const controls = segmentControls(segments[0], dim).map((c) => [...spatial(c.slice(0, dim)), c[dim]]);
  const degree = controls.length - 1;
  if (2 * degree > MAX_PATCH_DEGREE) throw refuse(`has degree ${degree}; the limit is ${MAX_PATCH_DEGREE / 2}`);
  const [first, last] = [controls[0][3], controls[degree][3]];
  return controls.map((c, i) => scale(c, (first / last) ** (i / degree) / first));
}

const startOf = (side: Side) => project(side[0]);
const endOf = (side: Side) => project(side[side.length - 1]);

/**
 * Three or four curves as a closed chain of segments, in the direction of the first. The others may come in any order
 * and direction.
 * @throws GeometryError when they do not close up
 */
export function chainSides(curves: readonly Curve[]): Side[] {
  if (curves.length !== 3 && curves.length !== 4)
    throw new GeometryError(`needs 3 or 4 curves, but has ${curves.length}`, 'boundaries');
  const sides = curves.map(sideOf);
  const { center, radius } = netExtent(sides.flat(), 'boundaries');
  const slack = 1e-6 * radius + 16 * Number.EPSILON * distance(center, []);
  const short = sides.findIndex((side) => distance(startOf(side), endOf(side)) <= slack);
  if (short >= 0) throw new GeometryError(`curve ${short} ends where it starts`, 'boundaries');
  const chain = [{ side: sides[0], index: 0 }];
  for (let step = 1; step <= sides.length; step++) {
    const last = chain[step - 1];
    const unused = sides.flatMap((side, index) =>
      chain.some((link) => link.index === index) ? [] : [side, side.toReversed()].map((way) => ({ side: way, index })),
    );
    const gap = ({ side }: { side: Side }) => distance(startOf(side), endOf(last.side));
    const [next = chain[0]] = unused.sort((a, b) => gap(a) - gap(b));
    if (gap(next) > slack) {
      const between = `curve ${last.index} and curve ${next.index}`;
      throw new GeometryError(
        `the curves do not close up: there is a gap of ${formatNumber(gap(next))} between ${between}`,
        'boundaries',
      );
    }
    chain.push(next);
  }
  return chain.slice(0, -1).map(({ side }) => side);
}

function elevated(side: Side, degree: number): Side {
  let controls = side;
  for (let n = side.length; n <= degree; n++) {
    const lower = controls;
    controls = Array.from({ length: n + 1 }, (_, k) => combine(k / n, lower[k - 1] ?? [], 1 - k / n, lower[k] ?? []));
  }
  return controls;
}

const highestDegree = (...sides: Side[]) => Math.max(...sides.map((side) => side.length - 1));
const sum = (...terms: [number, Vec][]) => terms.reduce<Vec>((total, [share, v]) => combine(1, total, share, v), []);

/** The patch with these sides whose inner control points are the discrete Coons blend of theirs. */
export function coonsPatch(sides: readonly Side[]): Patch {
  if (sides.length === 4) {
    const [m, n] = [highestDegree(sides[0], sides[2]), highestDegree(sides[1], sides[3])];
    const [bottom, right, top, left] = sides.map((side, k) =>
      elevated(k < 2 ? side : side.toReversed(), k % 2 ? n : m),
    );
    const shape = { domain: 'square', degree: [m, n] } as const;
    const control = netPowers(shape).map(([i, j]) => {
      const corners = lerp(lerp(bottom[0], bottom[m], i / m), lerp(top[0], top[m], i / m), j / n);
      return sum([1, lerp(bottom[i], top[i], j / n)], [1, lerp(left[j], right[j], i / m)], [-1, corners]);
    });
    return { ...shape, control };
  }
  const n = highestDegree(...sides);
  const [bottom, far, left] = sides.map((side, k) => elevated(k < 2 ? side : side.toReversed(), n));
  const shape = { domain: 'triangle', degree: n } as const;
  const control = netPowers(shape).map(([i, j]) => {
    if (j === 0) return bottom[i];
    if (i === 0) return left[j];
    if (i + j === n) return far[j];
    // Half of the three rulings parallel to the sides, less the plane of the corners.
    return sum(
      [0.5, lerp(bottom[i + j], left[i + j], j / (i + j))],
      [0.5, lerp(bottom[i], far[n - i], j / (n - i))],
      [0.5, lerp(left[j], far[j], i / (n - j))],
      [(i + j - n) / n / 2, bottom[0]],
      [-i / n / 2, bottom[n]],
      [-j / n / 2, left[n]],
    );
  });
  return { ...shape, control };
}
