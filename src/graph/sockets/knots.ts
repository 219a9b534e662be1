import * as z from 'zod/mini';
import { packPoints, unpackPoints } from '../../geometry/algebra/points.ts';
import { formatNumber, plural } from '../../geometry/errors.ts';
import {
  KNOT_KINDS,
  type KnotKind,
  type Knots,
  knotKinds,
  knotPoints,
  type Skeleton,
  skeletonPoints,
} from '../../geometry/fit/knots.ts';
import type { Drawing } from '../drawing.ts';
import { defineSocket } from '../socket.ts';
import { pointForm, pointsForm } from './points.ts';

const direction = z.array(z.number()).check(z.length(3));

export const skeletonForm = z.object({
  vertices: z
    .array(
      z.object({
        parameter: z.number(),
        kind: z.enum(KNOT_KINDS),
        point: pointForm,
        binormal: direction,
        straight: z.boolean(),
      }),
    )
    .check(z.minLength(2)),
  flats: z.array(z.object({ from: z.number(), to: z.number(), point: pointForm, normal: direction })),
});

export const skeletonToJSON = ({ vertices, flats }: Skeleton) => ({
  vertices: vertices.map((vertex) => ({ ...vertex })),
  flats: flats.map((flat) => ({ ...flat })),
});

const knotsForm = z.object({
  closed: z.boolean(),
  tolerance: z.number().check(z.positive()),
  noise: z.number(),
  values: z.array(z.number()).check(z.minLength(2)),
  /** Follows from the skeleton, and is written for the reader. */
  kinds: z.optional(z.array(z.enum(KNOT_KINDS))),
  parameters: z.array(z.number()),
  skeleton: skeletonForm,
  reference: pointsForm,
});

function knotsFromJSON({
  closed,
  tolerance,
  noise,
  values,
  parameters,
  skeleton,
  reference,
}: z.infer<typeof knotsForm>): Knots {
  const last = values.length - 1;
  const fall = values.findIndex((value, i) =>
    i === 0 ? value !== 0 : value < values[i - 1] || value === values[i - 3],
  );
  if (fall >= 0 || values[last] === values[last - 1]) {
    throw new Error(
      `the knots must rise from 0, none more than three times, but knot ${fall < 0 ? last : fall} does not`,
    );
  }
  const needed = closed ? Math.max(last, 3) : last + 3;
  if (reference.length !== needed || needed > last + (closed ? 0 : 3)) {
    throw new Error(`${plural(values.length, 'knot')} do not suit ${plural(reference.length, 'reference point')}`);
  }
  const [knots, feet] = [Float64Array.from(values), Float64Array.from(parameters)];
  return { closed, tolerance, noise, skeleton, values: knots, parameters: feet, reference: packPoints(reference) };
}

const COLORS: Record<KnotKind, string> = {
  end: '#8a94a3',
  corner: '#c2409a',
  torsion: '#8b5cf6',
  linear: '#0ea5c6',
  inflection: '#e5484d',
  convex: '#2fa866',
  corrective: '#d9b21f',
};

function drawKnots(knots: Knots): Drawing[] {
  const [kinds, points] = [knotKinds(knots), knotPoints(knots)];
  const marks = KNOT_KINDS.filter((kind) => kinds.includes(kind)).map((kind): Drawing => {
    const chosen = packPoints(points.filter((_, i) => kinds[i] === kind));
    return { kind: 'points', points: chosen, color: COLORS[kind], label: `${kind} knot` };
  });
  return [{ kind: 'polyline', points: skeletonPoints(knots), role: 'guide' }, ...marks];
}

export const knotsSocket = defineSocket<Knots, z.infer<typeof knotsForm>>({
  name: 'knots',
  color: '#d9822b',
  expects: 'knots as fit.knots gives them',
  form: knotsForm,
  fromJSON: knotsFromJSON,
  toJSON: (knots) => ({
    closed: knots.closed,
    tolerance: knots.tolerance,
    noise: knots.noise,
    values: Array.from(knots.values),
    kinds: knotKinds(knots),
    parameters: Array.from(knots.parameters),
    skeleton: skeletonToJSON(knots.skeleton),
    reference: unpackPoints(knots.reference),
  }),
  describe: ({ values, tolerance }) => `${plural(values.length, 'knot')} for the tolerance ${formatNumber(tolerance)}`,
  draw: drawKnots,
});
