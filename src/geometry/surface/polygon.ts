import type { Vec } from '../algebra/vector.ts';

/** Whether a closed polygon in the plane holds a point, by the even-odd rule. */
export function encloses(polygon: readonly Vec[], point: Vec): boolean {
  let odd = false;
  for (let i = 0, p = polygon[polygon.length - 1]; i < polygon.length; p = polygon[i++]) {
    const q = polygon[i];
    if (p[1] > point[1] === q[1] > point[1]) continue;
    if (point[0] < p[0] + ((point[1] - p[1]) * (q[0] - p[0])) / (q[1] - p[1])) odd = !odd;
  }
  return odd;
}
