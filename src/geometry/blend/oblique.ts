import { combine, lerp, type Vec } from '../algebra/vector.ts';
import type { Surface } from '../surface/surface.ts';
import { CIRCLE, checkAbove, checkBelow, loft, plate } from './parts.ts';

/** Where the inner rows stand, as a share of the fillet: an upright fillet is then very nearly circular. */
const INNER = 1 - (4 * (Math.SQRT2 - 1)) / 3;

const cubic = ([a, b, c]: Vec[]) => [a, lerp(a, b, 2 / 3), lerp(c, b, 2 / 3), c];

/**
 * A cylinder tilted by `tilt` radians, filleted to a plate by four rational bicubics (Teller and Séquin 1990, §11.3.1).
 * Each row is an affine image of one circle: two lie in the plate and two on the cylinder, so every seam is G¹.
 */
export function obliqueCylinderFillet(options: {
  radius: number;
  tilt: number;
  fillet: number;
  length: number;
  width: number;
}): Surface {
  const { radius, tilt, fillet, length, width } = options;
  if (tilt !== 0) checkBelow('tilt', Math.abs(tilt * 180) / Math.PI, 90, 'degrees, either way');
  const [axis, major] = [[Math.sin(tilt), 0, Math.cos(tilt)], radius / Math.cos(tilt)];
  checkAbove('length', length, fillet + radius * Math.abs(Math.tan(tilt)), 'the top must clear the fillet');
  checkAbove('width', width, 2 * (major + fillet), 'the plate must hold the cylinder and its fillet');
  const flat =
    (margin: number) =>
    ([x, y, w]: Vec) => [x * (major + margin), y * (radius + margin), 0, w];
  const raised = (along: number) => (c: Vec) => combine(1, flat(0)(c), along * c[2], axis);
  const top = (c: Vec) => combine(1, flat(0)(c), length * c[2] - c[0] * major * axis[0], axis);
  const rows = [flat(fillet), flat(INNER * fillet), raised(INNER * fillet), raised(fillet)];
  return {
    faces: [
      plate([width / 2, width / 2], [major + fillet, radius + fillet]),
      ...CIRCLE.map((quarter) => loft(rows.map((row) => cubic(quarter).map(row)))),
      ...CIRCLE.map((quarter) => loft([quarter.map(raised(fillet)), quarter.map(top)])),
    ],
  };
}
