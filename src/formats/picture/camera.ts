import type { Points } from '../../geometry/algebra/points.ts';
import { add, combine, dot, norm, scale, subtract, type Vec } from '../../geometry/algebra/vector.ts';
import { boundsOf, boxExtent, hullPoints, isBounded } from '../../geometry/drawing/bounds.ts';
import type { Drawing } from '../../geometry/drawing/drawing.ts';

/** Where the eye is, in radians: round the z axis from the front, and above the xy plane. */
export interface Direction {
  readonly azimuth: number;
  readonly elevation: number;
}

/** A parallel projection with z up. */
export interface Camera extends Direction {
  readonly target: Vec;
  /** Half the length that the picture's shorter side spans. */
  readonly radius: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const DIRECTIONS = {
  orbit: { azimuth: 1.1, elevation: 0.45 },
  top: { azimuth: 0, elevation: Math.PI / 2 },
  front: { azimuth: 0, elevation: 0 },
  right: { azimuth: Math.PI / 2, elevation: 0 },
} as const;

export type ViewName = keyof typeof DIRECTIONS;

/** The unit vectors to the right, upwards and towards the eye. */
export function axesOf({ azimuth, elevation }: Direction): [Vec, Vec, Vec] {
  const exact = (x: number) => (Math.abs(x) < 1e-15 ? 0 : x);
  const [c, s, level, rise] = [azimuth, elevation].flatMap((angle) => [Math.cos(angle), Math.sin(angle)].map(exact));
  return [
    [c, s, 0],
    [-s * rise, c * rise, level],
    [s * level, -c * level, rise],
  ];
}

/** Maps space to pixels: x to the right, y down, and depth towards the eye. */
export class Projection {
  readonly camera: Camera;
  readonly size: Size;
  readonly axes: readonly [Vec, Vec, Vec];
  /** The length that one pixel spans. */
  readonly pixel: number;

  constructor(camera: Camera, size: Size) {
    this.camera = camera;
    this.size = size;
    this.axes = axesOf(camera);
    this.pixel = (2 * camera.radius) / Math.max(1, Math.min(size.width, size.height));
  }

  project(point: Vec): number[] {
    const offset = subtract(point, this.camera.target);
    const [x, y, depth] = this.axes.map((axis) => dot(axis, offset) / this.pixel);
    return [this.size.width / 2 + x, this.size.height / 2 - y, depth];
  }

  projectAll({ dim, coords }: Points): Float64Array {
    const result = new Float64Array((3 * coords.length) / dim);
    const [right, up, eye] = this.axes.map((axis) => Float64Array.from(axis, (x) => x / this.pixel));
    const [tx, ty, tz] = this.camera.target;
    for (let i = 0, j = 0; i < coords.length; i += dim, j += 3) {
      const x = coords[i] - tx;
      const y = coords[i + 1] - ty;
      const z = (dim > 2 ? coords[i + 2] : 0) - tz;
      result[j] = this.size.width / 2 + right[0] * x + right[1] * y;
      result[j + 1] = this.size.height / 2 - (up[0] * x + up[1] * y + up[2] * z);
      result[j + 2] = eye[0] * x + eye[1] * y + eye[2] * z;
    }
    return result;
  }

  /** The vector in space that a move on the screen stands for. */
  shift(dx: number, dy: number): number[] {
    return combine(dx * this.pixel, this.axes[0], -dy * this.pixel, this.axes[1]);
  }

  /** The point under a pixel, at the target's depth. */
  unproject(x: number, y: number): number[] {
    return add(this.camera.target, this.shift(x - this.size.width / 2, y - this.size.height / 2));
  }
}

/** What a view should take in: all that is bounded, and endless shapes only where there is next to nothing else. */
export function subjectOf(drawings: readonly Drawing[]): Drawing[] {
  const bounded = drawings.filter(isBounded);
  const box = boundsOf(bounded);
  return box && boxExtent(box).radius > 0 ? bounded : drawings.filter(({ role }) => role !== 'net');
}

/** The flat view that shows the drawings undistorted, if there is one. */
export function naturalView(drawings: readonly Drawing[]): ViewName {
  const curved = (drawing: Drawing) =>
    drawing.kind === 'mesh' && (drawing.role !== 'guide' || drawing.mesh.triangles.length > 6);
  const box = boundsOf([...subjectOf(drawings), ...drawings.filter(curved)]);
  if (!box) return 'top';
  const sides = subtract(box.max, box.min);
  const [x, y, z] = sides.map((side) => side <= 1e-9 * norm(sides));
  if (z) return 'top';
  return x === y ? 'orbit' : y ? 'front' : 'right';
}

/** The camera that shows the drawings whole from that direction, with a margin. */
export function fitCamera(drawings: readonly Drawing[], { azimuth, elevation }: Direction, size: Size): Camera {
  const subject = subjectOf(drawings);
  const box = boundsOf(subject);
  const { center, radius } = box ? boxExtent(box) : { center: [0, 0, 0], radius: 0 };
  const rough = { azimuth, elevation, target: center, radius: radius > 1e-14 * norm(center) ? radius : 2 };
  if (rough.radius !== radius) return rough;
  const projection = new Projection(rough, size);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const drawing of subject) {
    const screen = projection.projectAll(hullPoints(drawing));
    for (let i = 0; i < screen.length; i += 3) {
      left = Math.min(left, screen[i]);
      right = Math.max(right, screen[i]);
      top = Math.min(top, screen[i + 1]);
      bottom = Math.max(bottom, screen[i + 1]);
    }
  }
  const fill = Math.max((right - left) / Math.max(1, size.width), (bottom - top) / Math.max(1, size.height));
  const target = projection.unproject((left + right) / 2, (top + bottom) / 2);
  return { ...rough, target, radius: radius * 1.28 * (fill > 1e-6 ? fill : 1) };
}

/** Zooms so that the point under a pixel stays there, and no closer than its coordinates can be told apart. */
export function zoomCamera(projection: Projection, x: number, y: number, factor: number): Camera {
  const { camera } = projection;
  const radius = Math.min(1e300, Math.max(camera.radius * factor, 1e-13 * norm(camera.target), 1e-300));
  const toPointer = subtract(projection.unproject(x, y), camera.target);
  return { ...camera, radius, target: add(camera.target, scale(toPointer, 1 - radius / camera.radius)) };
}
