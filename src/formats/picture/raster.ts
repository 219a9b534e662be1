import { cross, dot, normalize, type Vec } from '../../geometry/algebra/vector.ts';
import type { Color } from './palette.ts';

export interface Paint {
  readonly color: Color;
  readonly opacity: number;
}

/** The viewport's lighting, for a unit normal in the eye's frame. */
function lit(color: Color, normal: Vec): Color {
  const light = 0.44 + 0.46 * Math.max(0, dot(normal, [-0.4, 0.58, 0.71])) + 0.18 * normal[2];
  const gloss = 0.16 * Math.max(0, dot(normal, [-0.216, 0.313, 0.925])) ** 40;
  return color.map((part) => part * light + gloss);
}

/** Premultiplied pixels with a depth buffer. Points are (x, y, depth towards the eye), in pixels. */
export class Raster {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8ClampedArray;
  private readonly depths: Float32Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Uint8ClampedArray(4 * width * height);
    this.depths = new Float32Array(width * height).fill(-Infinity);
  }

  fill(color: Color): void {
    for (let i = 0; i < this.depths.length; i++) this.blend(i, color, 1);
  }

  /** Whether a point is in the picture, and no solid face is before it. */
  shows(x: number, y: number, depth: number): boolean {
    if (!(x >= 0 && y >= 0 && x < this.width && y < this.height)) return false;
    return depth >= this.depths[Math.floor(y) * this.width + Math.floor(x)];
  }

  /** A line with round ends; a dot when they coincide. */
  stroke([ax, ay, az]: Vec, [bx, by, bz]: Vec, width: number, { color, opacity }: Paint): void {
    const reach = width / 2 + 0.5;
    const [dx, dy] = [bx - ax, by - ay];
    const unit = (t: number) => Math.min(1, Math.max(0, t || 0));
    const lastRow = Math.min(this.height - 1, Math.max(ay, by) + reach);
    for (let y = Math.max(0, Math.floor(Math.min(ay, by) - reach)); y <= lastRow; y++) {
      const py = y + 0.5 - ay;
      const p = dy === 0 ? ax : ax + dx * unit((py - reach) / dy);
      const q = dy === 0 ? bx : ax + dx * unit((py + reach) / dy);
      const lastColumn = Math.min(this.width - 1, Math.max(p, q) + reach);
      for (let x = Math.max(0, Math.floor(Math.min(p, q) - reach)); x <= lastColumn; x++) {
        const px = x + 0.5 - ax;
        const t = unit((px * dx + py * dy) / (dx * dx + dy * dy));
        const cover = unit(reach - Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2));
        const index = y * this.width + x;
        if (cover > 0 && az + t * (bz - az) >= this.depths[index]) this.blend(index, color, cover * opacity);
      }
    }
  }

  /** A lit triangle, seen from either side. Without `normals`, in the eye's frame, it is flat. */
  triangle([a, b, c]: readonly Vec[], normals: readonly Vec[] | undefined, { color, opacity }: Paint): void {
    const side = (to: Vec) => [to[0] - a[0], a[1] - to[1], to[2] - a[2]];
    const product = cross(side(b), side(c));
    const area = -product[2];
    if (area === 0) return;
    const facet = normalize(product.map((part) => part * Math.sign(product[2])));
    const [first, second, third] = [0, 1, 2].map((i) => {
      const normal = normals?.[i] ?? facet;
      return lit(color, dot(normal, facet) < 0 ? normal.map((part) => -part) : normal);
    });
    const [left, top] = [0, 1].map((k) => Math.max(0, Math.floor(Math.min(a[k], b[k], c[k]))));
    const [right, bottom] = [this.width, this.height].map((end, k) => Math.min(end - 1, Math.max(a[k], b[k], c[k])));
    const shade = [0, 0, 0];
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        // Off the exact centre, so that no sample falls on an edge that two translucent triangles share.
        const px = x + 0.5001 - a[0];
        const py = y + 0.50003 - a[1];
        const v = (px * (c[1] - a[1]) - py * (c[0] - a[0])) / area;
        const w = (py * (b[0] - a[0]) - px * (b[1] - a[1])) / area;
        const u = 1 - v - w;
        const index = y * this.width + x;
        const depth = u * a[2] + v * b[2] + w * c[2];
        if (u < 0 || v < 0 || w < 0 || depth < this.depths[index]) continue;
        if (opacity === 1) this.depths[index] = depth;
        for (let k = 0; k < 3; k++) shade[k] = u * first[k] + v * second[k] + w * third[k];
        this.blend(index, shade, opacity);
      }
    }
  }

  /** Plain RGBA, each pixel the mean of a square of samples. */
  resolve(samples: number): Uint8Array {
    const width = this.width / samples;
    const result = new Uint8ClampedArray(this.pixels.length / samples ** 2);
    const sum = [0, 0, 0, 0];
    for (let i = 0; i < result.length / 4; i++) {
      const corner = samples * (Math.floor(i / width) * this.width + (i % width));
      sum.fill(0);
      for (let s = 0; s < samples * samples; s++) {
        const at = 4 * (corner + Math.floor(s / samples) * this.width + (s % samples));
        for (let k = 0; k < 4; k++) sum[k] += this.pixels[at + k];
      }
      for (let k = 0; k < 3; k++) result[4 * i + k] = (255 * sum[k]) / sum[3];
      result[4 * i + 3] = sum[3] / samples ** 2;
    }
    return new Uint8Array(result.buffer);
  }

  private blend(index: number, color: Color, alpha: number): void {
    const { pixels } = this;
    for (let k = 0; k < 4; k++) pixels[4 * index + k] += alpha * (255 * (k < 3 ? color[k] : 1) - pixels[4 * index + k]);
  }
}
