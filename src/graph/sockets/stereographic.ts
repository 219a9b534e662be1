import * as z from 'zod/mini';
import { packPoints } from '../../geometry/algebra/points.ts';
import { combine, project, type Vec } from '../../geometry/algebra/vector.ts';
import { formatPoint } from '../../geometry/errors.ts';
import { checkMapBase, type StereographicMap } from '../../geometry/quadric/stereographic.ts';
import type { Drawing } from '../drawing.ts';
import { defineSocket } from '../socket.ts';
import { checkWidth, rowsForm } from './matrix.ts';
import { localFormShape, quadricToJSON, symmetricForm } from './quadric.ts';

const isFinitePoint = (point: Vec) => project(point).every(Number.isFinite);

/** The centre, and the base from −1 to 1: a line, or a grid. */
function drawMap({ center, origin, axes }: StereographicMap): Drawing[] {
  const at = (s: number, t: number) => combine(1, origin, 1, combine(s, axes[0], t, axes[1] ?? []));
  const rules = axes.length === 1 ? [0] : [-1, -0.5, 0, 0.5, 1];
  const ends = rules.flatMap((k) => [at(-1, k), at(1, k), ...(axes.length > 1 ? [at(k, -1), at(k, 1)] : [])]);
  const drawings: Drawing[] = [];
  if (isFinitePoint(center)) drawings.push({ kind: 'points', points: packPoints([project(center)]) });
  if (ends.every(isFinitePoint)) drawings.push({ kind: 'lines', role: 'guide', points: packPoints(ends.map(project)) });
  return drawings;
}

/** The projection of a line onto a conic, or of a plane onto a quadric. */
export const stereographicSocket = defineSocket<StereographicMap, StereographicMap>({
  name: 'stereographic',
  color: '#3d9fa0',
  expects: 'a stereographic map { "matrix", "center", "origin", "axes" } in homogeneous coordinates',
  form: z.object({
    matrix: rowsForm.check(z.minLength(3), z.maxLength(4)),
    local: localFormShape,
    center: z.array(z.number()),
    origin: z.array(z.number()),
    axes: rowsForm,
  }),
  fromJSON({ center, origin, axes, ...quadric }) {
    const map = { ...symmetricForm(quadric), center, origin, axes };
    checkWidth([center, origin, ...axes], map.matrix.length, 'of the centre, origin and axes, number');
    checkMapBase(map);
    return map;
  },
  toJSON: (map) => ({ ...quadricToJSON(map), center: map.center, origin: map.origin, axes: map.axes }),
  describe: ({ center, axes }) =>
    `map of a ${axes.length === 1 ? 'conic' : 'quadric'} from ${isFinitePoint(center) ? formatPoint(project(center)) : 'infinity'}`,
  draw: drawMap,
});
