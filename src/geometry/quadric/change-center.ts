import {
  bilinear,
  combine,
  distance,
  dot,
  identity,
  norm,
  normalize,
  type Rows,
  scale,
  subtract,
  toDimension,
  type Vec,
} from '../algebra/vector.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import { matrixAbout, movePoint } from './frame.ts';
import { finiteParameters, nearBlossom, nearFrame, nearInverse, type StereographicMap } from './stereographic.ts';

/** How the parameters of one map follow from those of another of the same quadric. */
export interface ChangeOfCenter {
  /** 1 when the centres are the same; else 2, a Cremona transformation. */
  readonly degree: 1 | 2;
  /** With U = [s, t, 1], the new parameters are in the ratio of UᵀFU for these symmetric matrices F. */
  readonly forms: readonly Rows[];
}

/**
 * The change of parameters from one map of a quadric to another (Wang 1992, eq. 3.14).
 * @throws GeometryError unless both are maps of the same quadric
 */
export function changeOfCenter(from: StereographicMap, to: StereographicMap): ChangeOfCenter {
  const [source, target] = [nearFrame(from), nearInverse(to)];
  const { dim } = source;
  const size = norm(source.base.flatMap((point) => point.slice(0, dim)));
  const apart = (u: Vec, v: Vec) =>
    Math.min(...[1, -1].map((sign) => distance(normalize(u), scale(normalize(v), sign))));
  const [own, other] = [from, to].map((map) => matrixAbout(map, source.anchor, size).flat());
  if (target.dim !== dim || !(apart(own, other) < 1e-6))
    throw new GeometryError(`is a map of another ${dim === 2 ? 'conic' : 'quadric'}`, 'to');
  const across = (point: Vec) => movePoint(point, subtract(source.anchor, target.anchor));
  const sized = (point: Vec) => point.with(dim, point[dim] * size);
  const degree = apart(sized(across(source.center)), sized(target.center)) < 1e-12 ? 1 : 2;
  const { blossom } = nearBlossom(from);
  const units = identity(dim);
  const entry = (i: number, j: number) =>
    degree === 2
      ? blossom(units[i], units[j])
      : combine(units[j][dim - 1] / 2, source.base[i], units[i][dim - 1] / 2, source.base[j]);
  return {
    degree,
    forms: target.rows.map((row) => units.map((_, i) => units.map((_, j) => dot(row, across(entry(i, j)))))),
  };
}

/**
 * The parameters in the second map of the point that has `parameters` in the first.
 * @throws GeometryError where they are not finite
 */
export function changeParameters({ forms }: ChangeOfCenter, parameters: Vec): number[] {
  const given = [...toDimension(parameters, forms.length - 1), 1];
  const changed = finiteParameters(forms.map((form) => bilinear(form, given, given)));
  if (changed) return changed;
  throw new GeometryError(`${formatPoint(parameters)} has no finite parameters in the second map`, 'parameters');
}
