import { identity, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import type { Face, Surface } from '../surface/surface.ts';
import { arc, CYCLE, checkBelow, extrude, line, moved, placement, plate, revolve, SIGNS, zone } from './parts.ts';

let unitOctant: readonly Face[] | undefined;

function octant(): readonly Face[] {
  unitOctant ??= zone(1, 1, identity(4).slice(0, 3));
  return unitOctant;
}

/** The quarter cylinders along z of a box whose inner corners are at (±a, ±b). */
function uprights([a, b]: Vec, radius: number, [low, high]: Vec): Face[] {
  const edge = extrude(arc([a + radius, b, low], [a + radius, b + radius, low], [a, b + radius, low]), [
    0,
    0,
    high - low,
  ]);
  return SIGNS.flatMap((y) => SIGNS.flatMap((x) => moved([edge], placement([x, y, 1]))));
}

/** The flat sides across y of the same box. */
function walls([a, b]: Vec, radius: number, [low, high]: Vec): Face[] {
  const side = extrude(line([a, b + radius, low], [-a, b + radius, low]), [0, 0, high - low]);
  return SIGNS.flatMap((y) => moved([side], placement([1, y, 1])));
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
  if (given.length >= 3 && given.slice(0, 3).every((side) => side > 0)) return given.slice(0, 3);
  throw new GeometryError(`needs three positive lengths, but has ${given.join(', ')}`, 'size');
}

/** A box about the origin, of planes, cylinders and sphere octants (Teller and Séquin 1990, §11.1.2). */
export function roundedBox({ size, radius }: { size: Vec; radius: number }): Surface {
  // A side that is twice the radius but for rounding has no flat part.
  const inner = checkedSize(size).map((side) =>
    Math.abs(side / 2 - radius) <= 1e-12 * radius ? 0 : side / 2 - radius,
  );
  if (Math.min(...inner) !== 0)
    checkBelow('radius', radius, Math.min(...checkedSize(size)) / 2, 'half the shortest side');
  let faces: readonly Face[] = [];
  for (const turn of [0, 1, 2]) {
    const [a, b, c] = [0, 1, 2].map((k) => inner[(k + 2 - turn) % 3]);
    const parts = c === 0 ? [] : a === 0 ? [uprights] : [uprights, walls];
    faces = [...moved(faces, CYCLE), ...parts.flatMap((part) => part([a, b], radius, [-c, c]))];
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
  checkBelow('radius', radius, Math.min(...half), 'the cylinder must fit on the flat part');
  checkBelow('fillet', fillet, Math.min(...half) - radius, 'it must fit on the flat part');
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
    const rim = extrude(arc([a, b, 0], [a, y, 0], [a, y, -rounding]), [-2 * a, 0, 0]);
    const rims = SIGNS.flatMap((sign) => moved([rim], placement([1, sign, 1])));
    return [...rims, ...walls([a, b], rounding, [-length, -rounding])];
  };
  const swap = [
    [0, 1, 0, 0],
    [1, 0, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ];
  return {
    faces: [
      ...post(options, half),
      ...sides(half),
      ...moved(sides(half.toReversed()), swap),
      ...uprights(half, rounding, [-length, -rounding]),
      ...corners([...half, -rounding], rounding, [1]),
    ],
  };
}
