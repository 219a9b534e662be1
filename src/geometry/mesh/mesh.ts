import type { Points } from '../algebra/points.ts';

export interface Mesh {
  /** In three dimensions. */
  readonly positions: Points;
  /** Three vertex indices a triangle, anticlockwise from outside. */
  readonly triangles: Uint32Array;
  /** A unit normal for each position. */
  readonly normals?: Points;
}
