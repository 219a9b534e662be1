import earcut from 'earcut';
import * as z from 'zod/mini';
import { type Points, packPoints, pointCount, unpackPoints } from '../../geometry/algebra/points.ts';
import { plural } from '../../geometry/errors.ts';
import { flatPolygon, type Obstacle, polygonObstacle, viewAxes } from '../../geometry/spline/obstacle.ts';
import type { Drawing } from '../drawing.ts';
import { defineSocket, widening } from '../socket.ts';
import { planeSocket } from './plane.ts';
import { pointsForm } from './points.ts';

function drawPolygon(polygon: Points): Drawing[] {
  const { vertices, normal } = flatPolygon(polygon, 'polygon');
  const outline: Drawing = { kind: 'polyline', points: packPoints([...vertices, vertices[0]]) };
  if (!normal) return [outline];
  const axes = viewAxes(normal);
  const triangles = Uint32Array.from(earcut(vertices.flatMap((vertex) => axes.map((k) => vertex[k] - vertices[0][k]))));
  return [{ kind: 'mesh', mesh: { positions: packPoints(vertices), triangles }, role: 'guide' }, outline];
}

const obstacleForm = z.union([z.array(z.number()).check(z.length(4)), z.object({ polygon: pointsForm })]);

export const obstacleSocket = defineSocket<Obstacle, z.infer<typeof obstacleForm>>({
  name: 'obstacle',
  color: '#b5533c',
  expects: 'a plane [a, b, c, d] or { "polygon": points }',
  rank: 1,
  form: obstacleForm,
  fromJSON: (json) =>
    Array.isArray(json) ? { plane: planeSocket.fromJSON(json) } : polygonObstacle(packPoints(json.polygon)),
  toJSON: (obstacle) => ('plane' in obstacle ? obstacle.plane : { polygon: unpackPoints(obstacle.polygon) }),
  describe: (obstacle) =>
    'plane' in obstacle
      ? planeSocket.describe(obstacle.plane)
      : `polygon of ${plural(pointCount(obstacle.polygon), 'point')}`,
  draw: (obstacle, view) =>
    'plane' in obstacle ? (planeSocket.draw?.(obstacle.plane, view) ?? []) : drawPolygon(obstacle.polygon),
  accepts: [widening(planeSocket, (plane) => ({ plane }))],
});
