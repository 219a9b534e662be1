import { type Cell, integralCells, invertIntegral } from '../algebra/quadrature.ts';
import type { Vec } from '../algebra/vector.ts';
import type { Arc } from '../biarc/arc.ts';
import { type State, squadState } from './squad.ts';

/** A path on the unit 3-sphere that is not made of arcs. */
export interface MotionPath {
  readonly kind: 'quartic' | 'squad';
  /** Five homogeneous control points, or four corners, packed. */
  readonly controls: Float64Array;
  /** The lengths of its parts. Absent: time runs with its own parameter, not with its length. */
  readonly cells?: readonly Cell[];
}

/** The turn from one key to the next, on the unit 3-sphere. A hold has no arcs, no path and no length. */
export interface MotionSpan {
  readonly arcs: readonly Arc[];
  /** In place of arcs. */
  readonly path?: MotionPath;
  readonly length: number;
  /** At its two ends, over its mean speed. Absent: the speed is constant, or is that of the path's own parameter. */
  readonly speeds?: readonly [number, number];
}

function quarticState(controls: Float64Array, t: number, out: State): void {
  const s = 1 - t;
  const b0 = s * s * s;
  const b1 = 3 * s * s * t;
  const b2 = 3 * s * t * t;
  const b3 = t * t * t;
  let weight = 0;
  let weightSlope = 0;
  for (let k = 4; k >= 0; k--) {
    // The two points of de Casteljau's last step.
    const before = b0 * controls[k] + b1 * controls[5 + k] + b2 * controls[10 + k] + b3 * controls[15 + k];
    const after = b0 * controls[5 + k] + b1 * controls[10 + k] + b2 * controls[15 + k] + b3 * controls[20 + k];
    if (k === 4) {
      weight = s * before + t * after;
      weightSlope = after - before;
    } else {
      out[k] = (s * before + t * after) / weight;
      out[4 + k] = (4 * (after - before - out[k] * weightSlope)) / weight;
    }
  }
}

function pathState({ kind, controls }: MotionPath, t: number, out: State): void {
  if (kind === 'quartic') quarticState(controls, t, out);
  else squadState(controls, t, out);
}

export const speedOf = (state: State): number =>
  Math.sqrt(state[4] ** 2 + state[5] ** 2 + state[6] ** 2 + state[7] ** 2);

const scratch = new Float64Array(8);

const speedOn = (path: MotionPath) => (t: number) => {
  pathState(path, t, scratch);
  return speedOf(scratch);
};

export function arcSpan(arcs: readonly Arc[]): MotionSpan {
  return { arcs, length: arcs.reduce((sum, { length }) => sum + length, 0) };
}

export function pathSpan(kind: MotionPath['kind'], points: readonly Vec[], byLength: boolean): MotionSpan {
  const path = { kind, controls: Float64Array.from(points.flat()) };
  const cells = integralCells(speedOn(path), 0, 1);
  const length = cells.reduce((sum, { integral }) => sum + integral, 0);
  return { arcs: [], path: byLength ? { ...path, cells } : path, length };
}

function parameterAtLength(path: MotionPath, cells: readonly Cell[], length: number): number {
  let index = 0;
  let left = length;
  while (index < cells.length - 1 && left > cells[index].integral) left -= cells[index++].integral;
  return invertIntegral(speedOn(path), cells[index], left);
}

/** The point at a length along an arc, and its unit tangent. */
export function arcState({ start, tangent, inward, curvature }: Arc, length: number, out: State): void {
  const sin = Math.sin((curvature * length) / 2);
  const cos = Math.cos((curvature * length) / 2);
  const chord = curvature === 0 ? length : (2 * sin) / curvature;
  for (let k = 0; k < 4; k++) {
    out[k] = start[k] + chord * (cos * tangent[k] + sin * inward[k]);
    out[4 + k] = (1 - 2 * sin * sin) * tangent[k] + 2 * sin * cos * inward[k];
  }
}

/** The rotation when the part `t` of a turning span's time has passed, and its derivative by `t`. */
export function spanState({ arcs, path, length, speeds }: MotionSpan, t: number, out: State): void {
  const early = speeds ? speeds[0] - 1 : 0;
  const late = speeds ? speeds[1] - 1 : 0;
  const along = length * (t + t * (1 - t) * (early * (1 - t) - late * t));
  let rate = length * (1 + early * (1 - t) * (1 - 3 * t) + late * t * (3 * t - 2));
  if (path?.cells) {
    pathState(path, parameterAtLength(path, path.cells, along), out);
    rate /= speedOf(out) || 1;
  } else if (path) {
    pathState(path, t, out);
    rate = 1;
  } else if (arcs.length > 1 && along > arcs[0].length) arcState(arcs[1], along - arcs[0].length, out);
  else arcState(arcs[0], along, out);
  for (let k = 4; k < 8; k++) out[k] *= rate;
}
