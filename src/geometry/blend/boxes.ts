import { toDimension, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { flipSurface } from '../surface/edit.ts';
import type { Face, Surface } from '../surface/surface.ts';
import { arc, CYCLE, checkBelow, extrude, line, moved, placement, plate, revolve, SIGNS, zone } from './parts.ts';

const octant = () =>
  zone(1, 1, [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
  ]);

/** The rounded edges along z, and the flat sides across y, of a box whose inner corners are at (±a, ±b). */
function walls([a, b]: Vec, radius: number, [low, high]: Vec): Face[] {
  const up = [0, 0, high - low];
  const edge = extrude(arc([a + radius, b, low], [a + radius, b + radius, low], [a, b + radius, low]), up);
  const side = extrude(line([a, b + radius, low], [-a, b + radius, low]), up);
  if (high === low) return [];
  return SIGNS.flatMap((y) => [
    ...SIGNS.flatMap((x) => moved([edge], placement([x, y, 1]))),
    ...moved(a > 0 ? [side] : [], placement([1, y, 1])),
  ]);
}

function corners([a, b, c]: Vec, radius: number, levels: readonly number[]): Face[] {
  const unit = octant();
  return SIGNS.flatMap((x) =>
    SIGNS.flatMap((y) =>
      levels.flatMap((z) => moved(unit, placement([x * radius, y * radius, z * radius], [x * a, y * b, z * c]))),
    ),
  );
}

function checkedSize(given: Vec): Vec {
  const size = toDimension(given, 3);
  if (size.every((side) => side > 0)) return size;
  throw new GeometryError(`needs three positive lengths, but has ${size.join(', ')}`, 'size');
}

/** A box about the origin, of planes, cylinders and sphere octants (Teller and Séquin 1990, §11.1.2). */
export function roundedBox({ size, radius }: { size: Vec; radius: number }): Surface {
  const inner = checkedSize(size).map((side) => side / 2 - radius);
  if (Math.min(...inner) !== 0)
    checkBelow('radius', radius, Math.min(...size.slice(0, 3)) / 2, 'half the shortest side');
  let faces: readonly Face[] = [];
  for (const turn of [0, 1, 2]) {
    const [a, b, c] = [0, 1, 2].map((k) => inner[(k + 2 - turn) % 3]);
    faces = [...moved(faces, CYCLE), ...walls([a, b], radius, [-c, c])];
  }
  return { faces: [...faces, ...corners(inner, radius, SIGNS)] };
}

export interface PostOptions {
  /** Of the cylinder. */
  readonly radius: number;
  /** The radius of the fillet. */
  readonly fillet: number;
  /** Of the cylinder's top over the plane z = 0. */
  readonly height: number;
}

function post({ radius, fillet, height }: PostOptions, half: Vec): Face[] {
  checkBelow('fillet', fillet, height, 'the height');
  checkBelow('radius', radius, Math.min(...half) - fillet, 'the cylinder and its fillet must fit on the flat part');
  const foot = radius + fillet;
  return [
    plate(half, [foot, foot]),
    ...revolve(arc([foot, 0], [radius, 0], [radius, fillet]), line([radius, fillet], [radius, height])),
  ];
}

/** A cylinder standing on a square plate, filleted by a torus (§11.2.1). */
export const planeCylinderFillet = (options: PostOptions & { width: number }): Surface => ({
  faces: post(options, [options.width / 2, options.width / 2]),
});

/** A cylinder standing on the end of a rectangular shaft, whose edges are rounded (§11.2.2). */
export function cylinderShaftFillet(options: PostOptions & { size: Vec; rounding: number }): Surface {
  const { rounding } = options;
  const [width, depth, length] = checkedSize(options.size);
  checkBelow('rounding', rounding, Math.min(width / 2, depth / 2, length), 'it must fit on the shaft');
  const half = [width / 2 - rounding, depth / 2 - rounding];
  const sides = ([a, b]: Vec) => {
    const y = b + rounding;
    const rim = extrude(arc([a, y, -rounding], [a, y, 0], [a, b, 0]), [2 * -a, 0, 0]);
    const wall = extrude(line([a, y, -rounding], [a, y, -length]), [2 * -a, 0, 0]);
    const faces = [...flipSurface({ faces: [rim] }).faces, wall];
    return SIGNS.flatMap((sign) => moved(faces, placement([1, sign, 1])));
  };
  const swap = [
    [0, 1, 0, 0],
    [1, 0, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ];
  const edges = walls(half, rounding, [-length, -rounding]).filter(({ patch }) => patch.control.length > 4);
  return {
    faces: [
      ...post(options, half),
      ...sides(half),
      ...moved(sides(half.toReversed()), swap),
      ...edges,
      ...corners([...half, -rounding], rounding, [1]),
    ],
  };
}
