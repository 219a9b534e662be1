import {
  BufferAttribute,
  BufferGeometry,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import type { Mark } from '../../src/formats/picture/marks.ts';
import { type Extent, type Points, pointCount } from '../../src/geometry/algebra/points.ts';
import { boxExtent, spatialBox } from '../../src/geometry/drawing/bounds.ts';

/** Coordinates are centred and scaled by `extent` before they become single precision, so far data does not jitter. */
export interface Upload {
  readonly geometry: BufferGeometry;
  readonly extent: Extent;
}

function localCoordinates(points: Points, { center, radius }: Extent): Float32Array {
  const { dim, coords } = points;
  const count = pointCount(points);
  const local = new Float32Array(3 * count);
  for (let k = 0; k < Math.min(dim, 3); k++) {
    for (let i = 0; i < count; i++) local[3 * i + k] = (coords[i * dim + k] - center[k]) / radius;
  }
  return local;
}

function segments(local: Float32Array, joined: boolean): BufferGeometry {
  const geometry = new InstancedBufferGeometry();
  geometry.setAttribute('position', new BufferAttribute(Float32Array.of(-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0), 3));
  geometry.setIndex([0, 1, 2, 0, 2, 3]);
  const ends = new InstancedInterleavedBuffer(local, joined ? 3 : 6);
  geometry.setAttribute('tail', new InterleavedBufferAttribute(ends, 3, 0));
  geometry.setAttribute('tip', new InterleavedBufferAttribute(ends, 3, 3));
  geometry.instanceCount = joined ? local.length / 3 - 1 : Math.floor(local.length / 6);
  return geometry;
}

function upload({ shape, points, mesh }: Mark, pixel: number): Upload {
  const { center, radius } = boxExtent(spatialBox(points));
  const extent = { center, radius: radius || pixel };
  const local = localCoordinates(points, extent);
  if (shape !== 'dots' && shape !== 'faces') return { geometry: segments(local, shape === 'polyline'), extent };
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(local, 3));
  if (mesh) {
    const normals = mesh.normals ? new Float32Array(mesh.normals.coords) : new Float32Array(local.length);
    geometry.setAttribute('normal', new BufferAttribute(normals, 3)).setIndex(new BufferAttribute(mesh.triangles, 1));
  }
  return { geometry, extent };
}

/** Keeps on the GPU just what the last frame drew. */
export class Buffers {
  private kept = new Map<object, Map<string, Upload>>();
  private used = new Map<object, Map<string, Upload>>();

  get(mark: Mark, pixel: number): Upload {
    const key = mark.mesh ?? mark.points;
    const shapes = this.used.get(key) ?? this.kept.get(key) ?? new Map<string, Upload>();
    this.used.set(key, shapes);
    const found = shapes.get(mark.shape) ?? upload(mark, pixel);
    shapes.set(mark.shape, found);
    return found;
  }

  /** Frees all that was not asked for since the last call. */
  sweep(): void {
    for (const [key, shapes] of this.kept) {
      if (!this.used.has(key)) for (const { geometry } of shapes.values()) geometry.dispose();
    }
    this.kept = this.used;
    this.used = new Map();
  }
}
