import type { Projection } from '../../src/formats/picture/camera.ts';
import type { Mark } from '../../src/formats/picture/marks.ts';

/** How far from a line or a dot a click may land, in pixels. */
const REACH = 6;

interface Hit {
  readonly id: string;
  readonly distance: number;
  readonly depth: number;
}

function faceDepth(screen: Float64Array, triangles: Uint32Array, x: number, y: number): number {
  const area = (a: number, b: number) => (screen[a] - x) * (screen[b + 1] - y) - (screen[a + 1] - y) * (screen[b] - x);
  let nearest = -Infinity;
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [3 * triangles[i], 3 * triangles[i + 1], 3 * triangles[i + 2]];
    const [u, v, w] = [area(b, c), area(c, a), area(a, b)];
    const sum = u + v + w;
    if (sum === 0 || u / sum < 0 || v / sum < 0 || w / sum < 0) continue;
    nearest = Math.max(nearest, (u * screen[a + 2] + v * screen[b + 2] + w * screen[c + 2]) / sum);
  }
  return nearest;
}

/** The node whose geometry shows at a pixel: a visible line or dot, else a solid face, else a translucent one. */
export function pick(marks: readonly Mark[], projection: Projection, sceneRadius: number, x: number, y: number) {
  let solid: Hit | undefined;
  let veil: Hit | undefined;
  let stroke: Hit | undefined;
  for (const { id, shape, points, mesh, opacity, width, lift } of marks) {
    const screen = projection.projectAll(points);
    const raise = (lift * sceneRadius) / projection.pixel;
    if (mesh) {
      const hit = { id, distance: 0, depth: faceDepth(screen, mesh.triangles, x, y) + raise };
      if (hit.depth <= ((opacity < 1 ? veil : solid)?.depth ?? -Infinity)) continue;
      if (opacity < 1) veil = hit;
      else solid = hit;
    } else if (shape !== 'heads') {
      const next = shape === 'dots' ? 0 : 3;
      for (let a = 0; a + next < screen.length; a += shape === 'lines' ? 6 : 3) {
        const dx = screen[a + next] - screen[a];
        const dy = screen[a + next + 1] - screen[a + 1];
        const px = x - screen[a];
        const py = y - screen[a + 1];
        const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
        const distance = Math.max(0, Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2) - width / 2);
        if (distance > (stroke?.distance ?? REACH)) continue;
        const depth = screen[a + 2] * (1 - t) + screen[a + next + 2] * t + raise;
        if (depth + REACH >= (solid?.depth ?? -Infinity)) stroke = { id, distance, depth };
      }
    }
  }
  return (stroke ?? solid ?? veil)?.id;
}
