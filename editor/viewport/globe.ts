import { packPoints } from '../../src/geometry/algebra/points.ts';
import { spatialBox } from '../../src/geometry/drawing/bounds.ts';
import type { Drawing } from '../../src/geometry/drawing/drawing.ts';

const MERIDIANS = 96;
const BANDS = 48;

/** For what has no colour of its own. */
export const NEUTRAL = '#8590a3';

let globe: Drawing | undefined;

/** The unit sphere as a faint guide, for handles that slide on it. */
export function unitSphere(): Drawing {
  if (globe) return globe;
  const corners: number[][] = [];
  const triangles: number[] = [];
  for (let row = 0; row <= BANDS; row++) {
    for (let column = 0; column < MERIDIANS; column++) {
      const [polar, longitude] = [(Math.PI * row) / BANDS, (2 * Math.PI * column) / MERIDIANS];
      corners.push([Math.sin(polar) * Math.cos(longitude), Math.sin(polar) * Math.sin(longitude), Math.cos(polar)]);
      const [here, east] = [row * MERIDIANS + column, row * MERIDIANS + ((column + 1) % MERIDIANS)];
      if (row < BANDS) triangles.push(here, here + MERIDIANS, east, east, here + MERIDIANS, east + MERIDIANS);
    }
  }
  const positions = packPoints(corners);
  globe = {
    kind: 'mesh',
    role: 'guide',
    color: NEUTRAL,
    mesh: { positions, normals: positions, triangles: Uint32Array.from(triangles) },
  };
  return globe;
}

/** Whether a drawing is a surface that fills the unit sphere's box, and so most likely that sphere. */
export function showsUnitSphere(drawing: Drawing): boolean {
  if (drawing.kind !== 'mesh') return false;
  const { min, max } = spatialBox(drawing.mesh.positions);
  return [...min, ...max].every((bound) => Math.abs(Math.abs(bound) - 1) < 0.02);
}
