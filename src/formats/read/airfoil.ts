import { type Points, packPoints, pointCount, unpackPoints } from '../../geometry/algebra/points.ts';

/**
 * Lednicer's layout opens with two counts, then gives each surface from the nose. This is the one outline from the
 * trailing edge round the nose and back, as in Selig's layout; undefined for other points.
 */
export function lednicerOutline(points: Points): Points | undefined {
  const [above, below] = points.coords;
  const counts = Number.isInteger(above) && Number.isInteger(below) && above > 2 && below > 2;
  if (points.dim !== 2 || !counts || above + below !== pointCount(points) - 1) return undefined;
  const rows = unpackPoints(points);
  const [upper, lower] = [rows.slice(1, 1 + above), rows.slice(1 + above)];
  const chord = upper[above - 1][0] - upper[0][0];
  if (!(Math.abs(lower[0][0] - upper[0][0]) < chord / 10)) return undefined;
  const sharedNose = upper[0].every((x, k) => x === lower[0][k]);
  return packPoints([...upper.reverse(), ...lower.slice(sharedNose ? 1 : 0)]);
}
