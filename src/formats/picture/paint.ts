import { pointAt } from '../../geometry/algebra/points.ts';
import { multiplyVector, type Vec } from '../../geometry/algebra/vector.ts';
import type { Projection } from './camera.ts';
import type { Grid } from './grid.ts';
import type { Mark } from './marks.ts';
import type { Theme } from './palette.ts';
import type { Raster } from './raster.ts';

/** All that a picture shows. */
export interface Shot {
  readonly marks: readonly Mark[];
  readonly projection: Projection;
  readonly sceneRadius: number;
  readonly grid: Grid | undefined;
  readonly legend: readonly { label: string; color: string }[];
  readonly theme: Theme;
}

/** Gives a mark's points by index, in samples, lifted towards the eye. */
function locate({ points, lift }: Mark, { projection, sceneRadius }: Shot, samples: number): (index: number) => Vec {
  const screen = projection.projectAll(points);
  const raise = (lift * sceneRadius) / projection.pixel;
  return (i) => [screen[3 * i] * samples, screen[3 * i + 1] * samples, (screen[3 * i + 2] + raise) * samples];
}

/** Visits the lines of a mark: a dot is a line of no length, and an arrowhead two barbs. */
export function eachStroke(mark: Mark, shot: Shot, samples: number, visit: (from: Vec, to: Vec) => void): void {
  const { shape, points } = mark;
  const at = locate(mark, shot, samples);
  const next = shape === 'dots' ? 0 : 1;
  for (let i = 0; i + next < points.coords.length / points.dim; i += shape === 'dots' || shape === 'polyline' ? 1 : 2) {
    const [from, to] = [at(i), at(i + next)];
    if (shape !== 'heads') {
      visit(from, to);
      continue;
    }
    const [dx, dy] = [from[0] - to[0], from[1] - to[1]];
    const share = Math.min(0.4, (mark.width * samples) / Math.hypot(dx, dy));
    for (const side of [-0.36, 0.36])
      visit([to[0] + share * (dx - side * dy), to[1] + share * (dy + side * dx), to[2]], to);
  }
}

export const strokeWidth = ({ shape, width }: Mark): number => (shape === 'heads' ? width / 5 : width);

export function paintMark(raster: Raster, mark: Mark, shot: Shot, samples: number): void {
  const { mesh } = mark;
  if (!mesh) {
    eachStroke(mark, shot, samples, (from, to) => raster.stroke(from, to, strokeWidth(mark) * samples, mark));
    return;
  }
  const { triangles, normals } = mesh;
  const at = locate(mark, shot, samples);
  for (let i = 0; i < triangles.length; i += 3) {
    const corners = [triangles[i], triangles[i + 1], triangles[i + 2]];
    const facing = normals && corners.map((corner) => multiplyVector(shot.projection.axes, pointAt(normals, corner)));
    raster.triangle(corners.map(at), facing, mark);
  }
}
