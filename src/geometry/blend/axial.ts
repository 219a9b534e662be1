import type { Face, Surface } from '../surface/surface.ts';
import { arc, checkBelow, line, moved, placement, revolve, SIGNS, zone } from './parts.ts';

const mirrored = (faces: readonly Face[]) => SIGNS.flatMap((z) => moved(faces, placement([1, 1, z])));

/** A sphere capping the cone that touches it, whose half-angle is `angle` radians (Teller and Séquin 1990, §11.1.1). */
export function cappedCone({ radius, angle, height }: { radius: number; angle: number; height: number }): Surface {
  checkBelow('angle', (angle * 180) / Math.PI, 90, 'in degrees');
  const [seam, apex] = [Math.sin(angle), 1 / Math.sin(angle)];
  const cap = zone(1, 1, [[0, 0, 1, -seam]]);
  const cone = zone(-1, 0, [
    [0, 0, -1, seam - apex],
    [0, 0, 1, apex - seam + height / radius],
  ]);
  const placed = moved(cone, placement([Math.tan(angle), Math.tan(angle), 1], [0, 0, apex]));
  return { faces: moved([...cap, ...placed], placement([radius, radius, radius])) };
}

/** Two coaxial cylinders joined by two tori that meet in the plane z = 0, and are circular at `flattening` 1 (§11.2.3). */
export function cylinderStepFillet(options: {
  large: number;
  small: number;
  flattening: number;
  length: number;
}): Surface {
  const { large, small, flattening, length } = options;
  checkBelow('small', small, large, 'the larger radius');
  const [middle, rise] = [(large + small) / 2, (flattening * (large - small)) / 2];
  return {
    faces: revolve(
      line([large, -rise - length], [large, -rise]),
      arc([large, -rise], [large, 0], [middle, 0]),
      arc([middle, 0], [small, 0], [small, rise]),
      line([small, rise], [small, rise + length]),
    ),
  };
}

/**
 * Two spheres on a cylinder of the given length (§11.2.4). Each fillet is the hyperboloid that has its waist on the
 * cylinder and touches the sphere at `angle` radians from the axis.
 */
export function sphereCylinderUnion(options: {
  sphere: number;
  cylinder: number;
  angle: number;
  length: number;
}): Surface {
  const { sphere, cylinder, angle, length } = options;
  checkBelow('angle', (angle * 180) / Math.PI, 90, 'in degrees');
  const [rim, drop] = [sphere * Math.sin(angle), sphere * Math.cos(angle)];
  checkBelow('cylinder', cylinder, rim, 'the radius of the seam on the sphere');
  const spread = Math.sqrt((rim / cylinder) ** 2 - 1);
  const rise = ((rim - cylinder) * (rim + cylinder)) / drop;
  const neck = moved(
    zone(-1, 1, [
      [0, 0, 1, 0],
      [0, 0, -1, spread],
    ]),
    placement([cylinder, cylinder, rise / spread], [0, 0, length / 2]),
  );
  const ball = moved(
    zone(1, 1, [[0, 0, 1, drop / sphere]]),
    placement([sphere, sphere, sphere], [0, 0, length / 2 + rise + drop]),
  );
  return {
    faces: [...revolve(line([cylinder, -length / 2], [cylinder, length / 2])), ...mirrored([...neck, ...ball])],
  };
}

/** A sphere with a cylindrical bore, each rim rounded by the torus that touches both (§11.2.5). */
export function sphereCylinderDifference({
  sphere,
  cylinder,
  fillet,
}: {
  sphere: number;
  cylinder: number;
  fillet: number;
}): Surface {
  checkBelow('cylinder', cylinder, sphere, 'the radius of the sphere');
  checkBelow('fillet', fillet, (sphere - cylinder) / 2, 'half the thickness of the wall');
  const start = Math.acos((cylinder + fillet) / (sphere - fillet));
  const level = (sphere - fillet) * Math.sin(start);
  const at = (angle: number, reach = fillet) => [
    cylinder + fillet + reach * Math.cos(angle),
    level + reach * Math.sin(angle),
  ];
  const step = (Math.PI - start) / 4;
  const rim = [start, start + 2 * step].map((from) =>
    arc(at(from), at(from + step, fillet / Math.cos(step)), at(from + 2 * step), Math.cos(step)),
  );
  const belt = zone(
    1,
    1,
    SIGNS.map((z) => [0, 0, z, Math.sin(start)]),
  );
  return {
    faces: [
      ...moved(belt, placement([sphere, sphere, sphere])),
      ...mirrored(revolve(...rim)),
      ...revolve(line([cylinder, level], [cylinder, -level])),
    ],
  };
}
