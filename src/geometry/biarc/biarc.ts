import {
  add,
  bilinear,
  combine,
  dot,
  identity,
  multiplyVector,
  norm,
  normalize,
  type Rows,
  reject,
  scale,
  subtract,
  toDimension,
  type Vec,
} from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import { checkOnQuadric, type Quadric } from '../quadric/quadric.ts';
import { extendBasis } from '../sphere/basis.ts';

export const JOINT_RULES = ['equalChord', 'equalK', 'minimalTwist', 'globalMinimalTwist', 'fair'] as const;
export type JointRule = (typeof JOINT_RULES)[number];

export interface BiarcEnds {
  readonly start: Vec;
  readonly startTangent: Vec;
  readonly end: Vec;
  readonly endTangent: Vec;
}

export interface BiarcOptions extends Reporter {
  /** Default: `equalChord`. */
  readonly rule?: JointRule;
  /** Absent: the free plane or space. */
  readonly quadric?: Quadric;
}

export interface Biarc {
  readonly joint: Vec;
  readonly curve: Curve;
  /** 0 for a straight piece. On a quadric other than a sphere, they are measured by its quadratic form. */
  readonly radii: readonly [number, number];
  /** The angle between the arcs' planes, in radians from 0 to π/2. */
  readonly twist: number;
}

type Metric = (a: Vec, b: Vec) => number;

/** The data with the start at the origin and a unit chord, and the metric in which the arcs are circular. */
function localData(ends: BiarcEnds, { quadric, warn }: BiarcOptions) {
  const needed = Math.max(...Object.values(ends).map((vector: Vec) => vector.length));
  const dim = quadric ? quadric.matrix.length - 1 : needed;
  if (needed > dim) throw new GeometryError(`is in ${dim} dimensions, but the data are in ${needed}`, 'quadric');
  const [start, end] = [ends.start, ends.end].map((point) => toDimension(point, dim));
  const span = subtract(end, start);
  if (norm(span) <= 4 * Number.EPSILON * norm(start)) throw new GeometryError('is the same point as the start', 'end');
  let metric: Metric = dot;
  let normals: Vec[] = [[], []];
  if (quadric) {
    checkOnQuadric(quadric, start, 'start');
    checkOnQuadric(quadric, end, 'end');
    const form: Rows = quadric.matrix.slice(0, dim).map((row) => row.slice(0, dim));
    const factor = Math.sign(bilinear(form, normalize(span), normalize(span))) / Math.max(...form.map(norm));
    metric = (a, b) => factor * bilinear(form, a, b);
    normals = [start, end].map((point) => normalize(multiplyVector(quadric.matrix, [...point, 1]).slice(0, dim)));
  }
  const unit = (vector: Vec, input: string) => {
    const direction = normalize(vector);
    if (metric(direction, direction) > 1e-14) return scale(direction, metric(direction, direction) ** -0.5);
    throw new GeometryError(
      'the quadric does not bend the same way along the chord and both tangents, so no biarc joins them',
      input,
    );
  };
  const chord = unit(span, 'end');
  const [first, last] = (['startTangent', 'endTangent'] as const).map((input, i) => {
    const given = normalize(toDimension(ends[input], dim));
    const tangent = reject(given, normals[i]);
    if (norm(tangent) < 1e-9)
      throw new GeometryError(quadric ? 'has no part along the quadric' : 'is the zero vector', input);
    if (Math.abs(dot(given, normals[i])) > 1e-6) warn?.(`laid ${input} onto the quadric`);
    return unit(tangent, input);
  });
  return { start, end, chord, first, last, metric, size: norm(span) / norm(chord), endNormal: normals[1] };
}

/**
 * All the biarcs of the data, by one number m. With unit chord v, Wang's eq. 5.10 factors as
 * (1/k₀ − 2 v·T₀)(1/k₁ − 2 v·T₁) = 4Δ, and m is the first factor over 2√Δ. The joint then depends only on m and on the
 * direction in which T₁ misses the mirror image of T₀, so half circles and nearly singular data need no large k.
 */
function biarcFamily({ chord, first, last, metric, endNormal }: ReturnType<typeof localData>) {
  const [p, q] = [metric(chord, first), metric(chord, last)];
  const mirrored = combine(1, first, -2 * p, chord);
  const difference = subtract(mirrored, last);
  if (metric(difference, difference) < -1e-14)
    throw new GeometryError('no real biarc on this quadric has these ends and tangents');
  const gap = Math.sqrt(Math.max(0, metric(difference, difference)));
  const singular = gap < 1e-12;
  const sum = add(mirrored, last);
  const across = (vector: Vec) => {
    const tangent = gap < 0.1 ? reject(vector, endNormal) : vector;
    return gap < 0.1 ? combine(1, tangent, -metric(tangent, sum) / metric(sum, sum), sum) : tangent;
  };
  // Singular data leave that direction free: take the one that puts the joint nearest to the chord.
  const miss = (singular ? [scale(chord, -1), ...identity(chord.length)] : [difference])
    .map((vector) => across(normalize(vector)))
    .find((vector) => metric(vector, vector) > 1e-12);
  if (!miss) throw new GeometryError('no biarc on this quadric has these ends and tangents');
  const direction = scale(miss, metric(miss, miss) ** -0.5);
  const lean = metric(direction, chord);

  function arc(from: Vec, tangent: Vec, to: Vec) {
    const leg = subtract(to, from);
    const length = Math.sqrt(metric(leg, leg));
    const weight = metric(tangent, leg) / length;
    const bend = combine(1 / length, leg, -weight, tangent);
    const sine = Math.sqrt(Math.max(0, metric(bend, bend)));
    const onward = combine((2 * weight) / length, leg, -1, tangent);
    return {
      length,
      weight,
      leg,
      onward,
      radius: sine < 1e-12 ? 0 : length / 2 / sine,
      middle: combine(weight, from, length / 2, tangent),
    };
  }

  function member(m: number) {
    const joint = scale(combine(1 / m - 2 * lean, chord, 1, direction), 1 / (m + 1 / m - 2 * lean));
    const before = arc([], first, joint);
    const after = arc(joint, before.onward, chord);
    if (![before, after].every(({ length, weight }) => length > 1e-9 && length < 1e9 && weight > -1 + 1e-14))
      return undefined;
    const [a, b] = [before, after].map(({ leg }) => extendBasis([normalize(before.onward)], [leg], 1e-12)[0]);
    const twist = a && b ? Math.atan2(norm(reject(a, b)), Math.abs(dot(a, b))) : 0;
    return { joint, arcs: [before, after], twist };
  }
  return { member, singular, p, q, root: gap / 2 };
}

type Family = ReturnType<typeof biarcFamily>;

/** Two minor arcs with the closest radii (Wang 1992, §7.2, problem 4): a scan of the locus, refined about its best. */
function fairest({ member }: Family) {
  const score = (angle: number) => {
    const arcs = member(Math.tan(angle))?.arcs;
    if (!arcs?.every(({ weight }) => weight >= -1e-12)) return -1;
    const [a, b] = arcs.map(({ radius }) => radius);
    return a === b ? 1 : Math.min(a, b) / Math.max(a, b);
  };
  let best = { angle: Math.PI / 4, score: score(Math.PI / 4) };
  const consider = (angle: number) => {
    const value = score(angle);
    if (value > best.score + 1e-13) best = { angle, score: value };
  };
  for (let i = 0; i < 256; i++) consider((Math.PI * (i + 0.5)) / 256);
  for (let reach = Math.PI / 256; reach > 1e-9; reach /= 2) [best.angle - reach, best.angle + reach].forEach(consider);
  return best.score < 0 ? undefined : member(Math.tan(best.angle));
}

function byRule(family: Family, rule: JointRule) {
  const { member, singular, p, q, root } = family;
  if (rule === 'fair') return fairest(family);
  if (rule === 'equalChord' || singular) return undefined;
  if (rule === 'equalK') return member(Math.exp(Math.asinh((q - p) / (2 * root))));
  const ratio = (a: number, b: number) => (Math.hypot(a, b) < 1e-9 ? 1 : a / b);
  const local = member(ratio(root - p, root - q));
  const other = rule === 'globalMinimalTwist' ? member(-ratio(root + p, root + q)) : undefined;
  return other && (!local || other.twist < local.twist - 1e-9) ? other : local;
}

/**
 * Two arcs that meet smoothly and have the given ends and end directions, in any dimension (Wang 1992, §6.1, §6.2).
 * @throws GeometryError
 */
export function biarc(ends: BiarcEnds, options: BiarcOptions = {}): Biarc {
  const { rule = 'equalChord', warn } = options;
  const data = localData(ends, options);
  const family = biarcFamily(data);
  const wanted = byRule(family, rule);
  if (!wanted && rule !== 'equalChord') warn?.(`the rule ${rule} gives no biarc for these data: took equal chords`);
  const chosen = wanted ?? family.member(1) ?? family.member(-1);
  if (!chosen)
    throw new GeometryError('the data lie on one line with a tangent that points backwards, so no biarc joins them');
  const { start, end, size } = data;
  const joint = combine(1, start, size, chosen.joint);
  const [before, after] = chosen.arcs;
  const [first, second] = chosen.arcs.map(({ weight, middle }) => [...combine(weight, start, size, middle), weight]);
  const controls = [
    [[...start, 1], first, [...joint, 1]],
    [[...joint, 1], second, [...end, 1]],
  ];
  const curve = makeCurve(controls, { breaks: [0, before.length / (before.length + after.length), 1] });
  return { joint, curve, radii: [size * before.radius, size * after.radius], twist: chosen.twist };
}
