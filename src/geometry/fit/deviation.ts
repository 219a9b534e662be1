import { packPoints } from '../algebra/points.ts';
import type { Vec } from '../algebra/vector.ts';
import { closestPoints } from '../curve/closest.ts';
import type { Curve } from '../curve/curve.ts';

/**
 * The point that is farthest from the finished curve. The distances to the foot points, in `unit`s, bound the true
 * ones from above, so only the largest of them need a search of the whole curve.
 */
export function worstPoint(curve: Curve, bounds: Float64Array, unit: number, pointOf: (index: number) => Vec) {
  let worst = { index: 0, distance: 0 };
  const measure = (indices: readonly number[]) => {
    if (indices.length === 0) return;
    for (const [k, distance] of closestPoints(curve, packPoints(indices.map(pointOf))).distances.entries()) {
      if (distance > worst.distance) worst = { index: indices[k], distance };
    }
  };
  let first = 0;
  for (let i = 1; i < bounds.length; i++) if (bounds[i] > bounds[first]) first = i;
  measure([first]);
  const rivals: number[] = [];
  for (let i = 0; i < bounds.length; i++) if (i !== first && bounds[i] * unit > worst.distance) rivals.push(i);
  measure(rivals);
  return worst;
}
