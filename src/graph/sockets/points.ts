import * as z from 'zod/mini';
import { type Points, packPoints, pointCount, unpackPoints } from '../../geometry/algebra/points.ts';
import type { Vec } from '../../geometry/algebra/vector.ts';
import { formatPoint, plural } from '../../geometry/errors.ts';
import { defineSocket, widening } from '../socket.ts';
import { plain } from './basic.ts';

export const pointForm = z.array(z.number()).check(z.minLength(2));
export const pointsForm = z.array(pointForm);

/** "in the plane", "in space", "in 4 dimensions". */
export const inDimension = (dim: number): string =>
  dim === 2 ? 'in the plane' : dim === 3 ? 'in space' : `in ${dim} dimensions`;

/** A vector has no place of its own: it is drawn where its port has an `anchor`. */
const vector = {
  name: 'vector',
  color: '#8b6fd6',
  expects: 'a vector such as [1, 0] or [1, 0, 0]',
  rank: 1,
  form: pointForm,
  ...plain,
  describe: formatPoint,
};

export const pointSocket = defineSocket<Vec, Vec>({
  ...vector,
  name: 'point',
  color: '#e08a2e',
  expects: 'a point such as [1, 2] or [1, 2, 3]',
  draw: (point) => [{ kind: 'points', points: packPoints([point]) }],
  accepts: [widening(defineSocket<Vec, Vec>(vector), (value) => value)],
});

export const vectorSocket = defineSocket<Vec, Vec>({ ...vector, accepts: [widening(pointSocket, (value) => value)] });

const sequence = { rank: 2, form: pointsForm, fromJSON: (json: Vec[]) => packPoints(json), toJSON: unpackPoints };
const packed = { pack: (items: readonly Vec[]) => packPoints(items), unpack: unpackPoints };

const vectors = {
  ...sequence,
  name: 'vectors',
  color: vector.color,
  expects: 'an array of vectors such as [[1, 0], [0, 1]]',
  describe: (value: Points) => `${plural(pointCount(value), 'vector')} ${inDimension(value.dim)}`,
  packing: { item: vectorSocket, ...packed },
};

export const pointsSocket = defineSocket<Points, Vec[], Vec>({
  ...sequence,
  name: 'points',
  color: pointSocket.info.color,
  expects: 'an array of points such as [[0, 0], [1, 2]]',
  describe: (points) => `${plural(pointCount(points), 'point')} ${inDimension(points.dim)}`,
  draw: (points) => [{ kind: 'points', points }],
  packing: { item: pointSocket, ...packed },
  accepts: [widening(defineSocket<Points, Vec[], Vec>(vectors), (value) => value)],
});

export const vectorsSocket = defineSocket<Points, Vec[], Vec>({
  ...vectors,
  accepts: [widening(pointsSocket, (value) => value)],
});
