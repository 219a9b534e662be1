import type { Extent, Points } from '../algebra/points.ts';
import type { Vec } from '../algebra/vector.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Poses } from '../motion/poses.ts';

export interface DrawingStyle {
  /**
   * `main` (the default) is the value itself; `guide` is faint construction geometry; `net` is a control polygon,
   * shown on request; `edge` is the boundary of a surface.
   */
  readonly role?: 'main' | 'guide' | 'net' | 'edge';
  /** `#rrggbb`. Absent: the node's colour. */
  readonly color?: string;
  /** What the colour means, for a legend. */
  readonly label?: string;
  /** Cut from something endless, so that fitting the view ignores it. */
  readonly clipped?: boolean;
}

/** Values plotted against one shared, ascending axis. */
export interface Profile {
  readonly x: { readonly label: string; readonly values: Float64Array };
  readonly series: readonly { readonly label: string; readonly values: Float64Array }[];
}

/** A value reduced to what any renderer can show. Points may have any dimension; renderers use the first three. */
export type Drawing = DrawingStyle &
  (
    | { readonly kind: 'points'; readonly points: Points }
    | { readonly kind: 'polyline'; readonly points: Points }
    /** Separate lines, two points each. */
    | { readonly kind: 'lines'; readonly points: Points }
    | { readonly kind: 'arrow'; readonly origin: Vec; readonly vector: Vec }
    /** Separate arrows: the tail and the tip of each. */
    | { readonly kind: 'arrows'; readonly points: Points }
    | { readonly kind: 'mesh'; readonly mesh: Mesh }
    | { readonly kind: 'motion'; readonly poses: Poses }
    | { readonly kind: 'plot'; readonly profile: Profile }
    /** Closed planar outlines of one face's parameter domain, for a flat view beside the surface. */
    | { readonly kind: 'domain'; readonly loops: readonly Points[] }
  );

/** Draws a value. `view` is the region of interest, in three dimensions: endless shapes are cut off around it. */
export type Draw<T> = (value: T, view: Extent) => Drawing[];
