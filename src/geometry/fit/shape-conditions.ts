import { add, cross, dot, normalize } from '../algebra/vector.ts';
import type { ShapeConstraints } from './constraints.ts';
import { AXES, type MoveConditions } from './move-conditions.ts';
import { knotAt } from './spline.ts';
import { legsOf, spansBetween, type Turn } from './turns.ts';

/** Lets criteria that contradict each other give way, so that the program always has a solution. */
const SOFTNESS = 1e-9;
/** How far a vertex stands out from its neighbours at least, in tolerances, so that rounding cannot flip its turn. */
const MARGIN = 2e-4;

const leastAngle = ({ lengths }: Turn, unit: number) =>
  Math.min(1e-3, MARGIN * unit * (1 / lengths[0] + 1 / lengths[1]));

/**
 * With s the bisector of the reference's legs: (L × s)·N ≥ 0, (s × L′)·N ≥ 0, L·s ≥ 0 and L′·s ≥ 0. They are
 * sufficient, and hold for a reference that has the shape.
 */
export function holdTurn(moves: MoveConditions, turn: Turn): void {
  const { vertex, normal, before, after, lengths, angle } = turn;
  const bisector = normalize(add(before, after));
  const left = cross(normal, bisector);
  const margin = Math.min(angle, leastAngle(turn, moves.unit)) / 2;
  moves.leg(vertex - 1, left, -1).atLeast(margin * lengths[0], SOFTNESS);
  moves.leg(vertex, left).atLeast(margin * lengths[1], SOFTNESS);
  moves.leg(vertex - 1, bisector).atLeast(0, SOFTNESS);
  moves.leg(vertex, bisector).atLeast(0, SOFTNESS);
}

/**
 * The same with the bisector free to rotate, to first order. Fixed bisectors would lock the direction of a stretch
 * that the conditions have pressed straight, and need a reference that already has the shape.
 */
export function steerTurn(moves: MoveConditions, turn: Turn): void {
  const { vertex, normal, before, after, lengths, angle } = turn;
  moves.leg(vertex - 1, cross(normal, before), -1 / lengths[0]).leg(vertex, cross(normal, after), 1 / lengths[1]);
  moves.atLeast(leastAngle(turn, moves.unit) - angle, SOFTNESS);
  if (lengths[1] < 30 * moves.unit) moves.leg(vertex, after).atLeast(lengths[1] / 2, SOFTNESS);
}

/** Equalities for straight runs, where the second derivative vanishes, and for flat ones. */
export function holdRuns(moves: MoveConditions, { skeleton, collinearity, coplanarity }: ShapeConstraints): void {
  const { spline } = moves;
  const reach = (leg: number) => knotAt(spline, leg + 1) - knotAt(spline, leg - 2);
  for (const { criterion, first, last } of collinearity ? legsOf(skeleton, spline.breaks) : []) {
    for (let vertex = first + 1; vertex <= last + 2 && criterion === 'collinearity'; vertex++) {
      for (const axis of AXES.slice(0, spline.dim)) {
        moves
          .leg(vertex - 1, axis, -1 / reach(vertex - 1))
          .leg(vertex, axis, 1 / reach(vertex))
          .equalTo(0, 1e-14);
      }
    }
  }
  for (const { from, to, point, normal } of coplanarity ? skeleton.flats : []) {
    const { first, last } = spansBetween(spline.breaks, from, to);
    for (let index = first; index <= last + 3; index++) moves.control(index, normal).equalTo(dot(point, normal), 1e-14);
  }
}
