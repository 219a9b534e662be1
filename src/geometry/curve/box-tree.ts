import type { Box } from '../algebra/points.ts';

/** Nested boxes over a sequence whose neighbours lie near each other, as the parts of a curve do. */
export class BoxTree {
  private readonly dim: number;
  private readonly leaves: number;
  private readonly count: number;
  /** For each node of a complete binary tree, the least corner and then the greatest. */
  private readonly bounds: Float64Array;

  constructor(dim: number, count: number, boxOf: (index: number) => Box) {
    this.dim = dim;
    this.count = count;
    this.leaves = 2 ** Math.ceil(Math.log2(count));
    const width = 2 * dim;
    const bounds = new Float64Array(2 * this.leaves * width);
    for (let i = 0; i < this.leaves; i++) {
      const box = i < count ? boxOf(i) : undefined;
      for (let k = 0; k < dim; k++) {
        bounds[(this.leaves + i) * width + k] = box ? (box.min[k] ?? 0) : Infinity;
        bounds[(this.leaves + i) * width + dim + k] = box ? (box.max[k] ?? 0) : -Infinity;
      }
    }
    for (let node = this.leaves - 1; node > 0; node--) {
      for (let k = 0; k < width; k++) {
        const pick = k < dim ? Math.min : Math.max;
        bounds[node * width + k] = pick(bounds[2 * node * width + k], bounds[(2 * node + 1) * width + k]);
      }
    }
    this.bounds = bounds;
  }

  private gap(node: number, min: ArrayLike<number>, max: ArrayLike<number>): number {
    const { dim, bounds } = this;
    let squared = 0;
    let widest = 0;
    for (let k = 0, at = 2 * node * dim; k < dim; k++, at++) {
      const apart = Math.max(bounds[at] - max[k], min[k] - bounds[at + dim], 0);
      squared += apart * apart;
      if (apart > widest) widest = apart;
    }
    return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : widest;
  }

  /**
   * Visits the items whose boxes come within `reach` of the box from `min` to `max`, the nearer ones first.
   * `visit` gives the reach from then on.
   */
  search(min: ArrayLike<number>, max: ArrayLike<number>, reach: number, visit: (index: number) => number): void {
    const pending = [1, this.gap(1, min, max)];
    while (pending.length > 0) {
      const gap = pending.pop() as number;
      const node = pending.pop() as number;
      if (gap > reach) continue;
      if (node >= this.leaves) {
        if (node - this.leaves < this.count) reach = visit(node - this.leaves);
        continue;
      }
      const left = this.gap(2 * node, min, max);
      const right = this.gap(2 * node + 1, min, max);
      if (left <= right) pending.push(2 * node + 1, right, 2 * node, left);
      else pending.push(2 * node, left, 2 * node + 1, right);
    }
  }
}
