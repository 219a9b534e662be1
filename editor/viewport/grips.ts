import type { Projection } from '../../src/formats/picture/camera.ts';
import {
  add,
  combine,
  dot,
  norm,
  normalize,
  scale,
  subtract,
  toDimension,
  type Vec,
} from '../../src/geometry/algebra/vector.ts';
import type { Handle } from '../../src/graph/handles.ts';
import { intoPlane, normalAt, slideOn } from './slide.ts';

/** A handle of a node, with the value that the document has for it now. */
export interface BoundHandle extends Handle {
  readonly node: string;
  readonly value: Vec;
}

/** Something on the screen to take hold of. A plane has two: one shifts it, one tilts it. */
export interface Grip {
  readonly key: string;
  readonly label: string;
  readonly look: 'point' | 'tip' | 'plane';
  readonly handle: BoundHandle;
  readonly at: Vec;
  /** Where its stem starts. */
  readonly from?: Vec;
  /** The value after a move by so many pixels. */
  moved(dx: number, dy: number): Vec;
}

/** The length of a stem that stands for a direction, in pixels. */
const STEM = 56;

/** Drops the digits that are finer than a tenth of `resolution`, so that files stay readable. */
function tidy(vector: Vec, resolution: number): Vec {
  const power = Math.floor(Math.log10(resolution / 10));
  return vector.map((x) => {
    const rounded = Number(`${Math.round(x / 10 ** power)}e${power}`);
    return Number.isNaN(rounded) ? x : rounded;
  });
}

type Part = Pick<Grip, 'look' | 'at' | 'from' | 'moved'> & { readonly suffix?: string };

function partsOf({ kind, value, on, about = [], origin = [] }: BoundHandle, projection: Projection): Part[] {
  const { pixel } = projection;
  const eye = projection.axes[2];
  const shifted = (point: Vec, dx: number, dy: number) => add(point, projection.shift(dx, dy));
  // Planar values stay planar.
  const free = (wish: Vec) => toDimension(value.length > 2 ? wish : intoPlane(wish, [], [0, 0, 1], eye), value.length);
  if (kind === 'point') {
    const moved = (dx: number, dy: number) => {
      const wish = shifted(value, dx, dy);
      if (!on) return tidy(free(wish), pixel);
      return add(about, slideOn(on, subtract(value, about), subtract(on.length > 3 ? wish : free(wish), about), eye));
    };
    return [{ look: 'point', at: value, moved }];
  }
  if (kind === 'vector') {
    const pixels = norm(value) / pixel;
    const stretch = pixels > 0 && (pixels < 20 || pixels > 1000) ? STEM / pixels : 1;
    const moved = (dx: number, dy: number) => {
      const wish = scale(shifted(scale(value, stretch), dx, dy), 1 / stretch);
      if (!on) return tidy(free(wish), pixel / stretch);
      return toDimension(
        intoPlane(on.length > 3 ? wish : free(wish), [], normalAt(on, subtract(origin, about)), eye),
        on.length - 1,
      );
    };
    return [{ look: 'tip', at: combine(1, origin, stretch, value), from: origin, moved }];
  }
  const gradient = value.slice(0, 3);
  const [normal, size] = [normalize(gradient), norm(gradient)];
  const foot = combine(1, origin, -(dot(gradient, origin) + value[3]) / size, normal);
  const stem = scale(normal, STEM * pixel);
  const shift = (dx: number, dy: number) => {
    const seen = 1 - dot(normal, eye) ** 2;
    const travel = seen > 0.02 ? dot(projection.shift(dx, dy), normal) / seen : -dy * pixel;
    return [...gradient, ...tidy([value[3] - travel * size], pixel * size)];
  };
  const tilt = (dx: number, dy: number) => {
    const turned = tidy(normalize(shifted(stem, dx, dy)), 1e-3);
    return norm(turned) > 0 ? [...turned, ...tidy([-dot(turned, foot)], pixel / 100)] : value;
  };
  return [
    { look: 'plane', at: foot, moved: shift },
    { look: 'tip', at: add(foot, stem), from: foot, moved: tilt, suffix: ' normal' },
  ];
}

export function gripsOf(handle: BoundHandle, projection: Projection): Grip[] {
  const name = [handle.node, handle.input, ...handle.path].join(' ');
  return partsOf(handle, projection).map(({ suffix = '', ...part }) => {
    return {
      ...part,
      handle,
      label: name + suffix,
      key: JSON.stringify([handle.node, handle.input, handle.path, suffix]),
    };
  });
}

/** The tangents that must turn when a point slides on its quadric. */
export function tangentsAt(point: BoundHandle, handles: readonly BoundHandle[]): BoundHandle[] {
  const isThere = (place: Vec = []) => norm(subtract(place, point.value)) === 0;
  // Another node may have a point of its own at the same place, which its tangent stays with.
  const rivals = new Set(
    handles.filter(({ kind, value }) => kind === 'point' && isThere(value)).map(({ node }) => node),
  );
  rivals.delete(point.node);
  return handles.filter(
    ({ kind, on, origin, node }) => kind === 'vector' && on && isThere(origin) && !rivals.has(node),
  );
}
