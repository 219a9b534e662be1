import { type Points, packPoints, pointsInDimension } from '../algebra/points.ts';
import type { Vec } from '../algebra/vector.ts';
import { Cursor, makeSpline, splineSpace } from './spline.ts';

/** Why a knot is there. An `end` starts or ends the curve. */
export const KNOT_KINDS = ['end', 'corner', 'torsion', 'linear', 'inflection', 'convex', 'corrective'] as const;
export type KnotKind = (typeof KNOT_KINDS)[number];

export interface SkeletonVertex {
  readonly parameter: number;
  readonly kind: KnotKind;
  readonly point: Vec;
  /** The unit cross product of its legs, in three coordinates; zero at a corner or an open end. */
  readonly binormal: Vec;
  /** Whether the leg that starts here is a collinear run. */
  readonly straight: boolean;
}

/** A range of parameters over which the curve lies in the plane through `point`. */
export interface FlatRun {
  readonly from: number;
  readonly to: number;
  readonly point: Vec;
  readonly normal: Vec;
}

/** The polyline through the knots that carry the shape. A closed one ends on its first vertex. */
export interface Skeleton {
  readonly vertices: readonly SkeletonVertex[];
  readonly flats: readonly FlatRun[];
}

/** The knots for a sequence of points, with all that was learnt in choosing them. Parameters are about arc length. */
export interface Knots {
  readonly closed: boolean;
  /** From 0 to the end of the curve. A corner is there three times. */
  readonly values: Float64Array;
  /** One for each point. */
  readonly parameters: Float64Array;
  readonly skeleton: Skeleton;
  /** A control polygon on these knots that has the skeleton's shape. */
  readonly reference: Points;
  readonly tolerance: number;
  /** The estimated standard deviation of each coordinate. */
  readonly noise: number;
}

export function knotKinds({ values, skeleton }: Knots): KnotKind[] {
  const kinds = new Map(skeleton.vertices.map(({ parameter, kind }) => [parameter, kind]));
  return Array.from(values, (value) => kinds.get(value) ?? 'corrective');
}

/** The skeleton with its points moved and its parameters multiplied by `factor`. */
export function mapSkeleton({ vertices, flats }: Skeleton, factor: number, move: (point: Vec) => Vec): Skeleton {
  return {
    vertices: vertices.map((vertex) => ({
      ...vertex,
      parameter: vertex.parameter * factor,
      point: move(vertex.point),
    })),
    flats: flats.map(({ from, to, point, normal }) => ({
      from: from * factor,
      to: to * factor,
      point: move(point),
      normal,
    })),
  };
}

export const skeletonPoints = ({ skeleton }: Knots): Points => packPoints(skeleton.vertices.map(({ point }) => point));

/** The reference spline's point at each knot. */
export function knotPoints({ closed, values, reference }: Knots): Vec[] {
  const space = splineSpace(reference.dim, closed, values);
  const cursor = new Cursor(makeSpline(space, pointsInDimension(reference, 3).coords));
  return Array.from(values, (value) => cursor.moveTo(value).point.slice(0, reference.dim));
}
