import type { Vec } from '../algebra/vector.ts';

/** The cube that endless faces are clipped to. */
export interface Cube {
  readonly center: Vec;
  /** Half its width. */
  readonly reach: number;
}

/** How many times the cube must grow to hold a point. */
export const remoteness = ({ center, reach }: Cube, x: number, y: number, z: number): number =>
  Math.max(Math.abs(x - center[0]), Math.abs(y - center[1]), Math.abs(z - center[2])) / reach;

/** Whether all the points are beyond one wall of the cube, or far beyond any. */
export function beyondCube(cube: Cube, points: readonly Vec[]): boolean {
  const { center, reach } = cube;
  for (let k = 0; k < 3; k++) {
    if (points.every((p) => p[k] - center[k] > reach) || points.every((p) => center[k] - p[k] > reach)) return true;
  }
  return points.every((p) => remoteness(cube, p[0], p[1], p[2]) > 4);
}

/** The six half-spaces whose common part is the cube. */
export const wallsOf = ({ center, reach }: Cube): Vec[] =>
  [0, 1, 2].flatMap((k) => [1, -1].map((side) => [0, 0, 0, reach - side * center[k]].with(k, side)));
