import { type Box, boundingBox, type Extent, extentOf, type Points, packPoints } from '../algebra/points.ts';
import { add, toDimension } from '../algebra/vector.ts';
import type { Poses } from '../motion/poses.ts';
import type { Drawing } from './drawing.ts';

const boxes = new WeakMap<Points, Box>();

/** The box around the first three coordinates of some points. */
export function spatialBox(points: Points): Box {
  let box = boxes.get(points);
  if (!box) {
    const { min, max } = boundingBox(points);
    box = { min: toDimension(min, 3), max: toDimension(max, 3) };
    boxes.set(points, box);
  }
  return box;
}

export const boxExtent = ({ min, max }: Box): Extent => extentOf(packPoints([min, max]));

/** How far the body that shows a motion reaches from its position. */
export function bodySize({ positions }: Poses): number {
  return boxExtent(spatialBox(positions)).radius * 0.22 || 1;
}

/** Points whose hull holds the drawing; none for what is not drawn in space. */
export function hullPoints(drawing: Drawing): Points {
  if ('points' in drawing) return drawing.points;
  if (drawing.kind === 'mesh') return drawing.mesh.positions;
  if (drawing.kind === 'arrow') return packPoints([drawing.origin, add(drawing.origin, drawing.vector)]);
  if (drawing.kind !== 'motion') return packPoints([]);
  const { min, max } = spatialBox(drawing.poses.positions);
  const reach = bodySize(drawing.poses);
  const corner = (i: number) => min.map((low, k) => ((i >> k) & 1 ? max[k] + reach : low - reach));
  return packPoints(Array.from({ length: 8 }, (_, i) => corner(i)));
}

/** The box around drawings; `undefined` when they hold nothing. */
export function boundsOf(drawings: readonly Drawing[]): Box | undefined {
  const corners = drawings
    .map(hullPoints)
    .filter(({ coords }) => coords.length > 0)
    .map(spatialBox)
    .flatMap(({ min, max }) => [min, max]);
  return corners.length > 0 ? boundingBox(packPoints(corners)) : undefined;
}

/** Whether a drawing has a size of its own, which a view should take in. */
export const isBounded = ({ clipped, role }: Drawing): boolean => !clipped && role !== 'net';
