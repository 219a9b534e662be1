import type { Curve } from '../curve/curve.ts';
import type { Patch } from '../patch/patch.ts';

/** A patch, or the part of it inside trim curves. Its outward normal is ∂/∂s × ∂/∂t. */
export interface Face {
  readonly patch: Patch;
  /**
   * Closed planar curves in the patch's (s, t) domain, with the face on their left: the outer one first, then holes.
   * Absent: the whole domain.
   */
  readonly loops?: readonly Curve[];
}

export interface Surface {
  readonly faces: readonly Face[];
}
