import * as z from 'zod/mini';
import { type Points, packPoints, pointCount, unpackPoints } from '../../geometry/algebra/points.ts';
import type { Vec } from '../../geometry/algebra/vector.ts';
import { formatPoint, plural } from '../../geometry/errors.ts';
import { defineSocket } from '../socket.ts';
import { plain } from './basic.ts';

const rotationForm = z.array(z.number()).check(z.length(4));

export const rotationSocket = defineSocket<Vec, Vec>({
  name: 'rotation',
  color: '#b45fc4',
  expects: 'a quaternion [x, y, z, w]',
  rank: 1,
  form: rotationForm,
  ...plain,
  describe: formatPoint,
});

const pack = (items: readonly Vec[]) => packPoints(items, 4);

export const rotationsSocket = defineSocket<Points, Vec[], Vec>({
  name: 'rotations',
  color: rotationSocket.info.color,
  expects: 'an array of quaternions [x, y, z, w]',
  rank: 2,
  form: z.array(rotationForm),
  fromJSON: pack,
  toJSON: unpackPoints,
  describe: (value) => plural(pointCount(value), 'rotation'),
  packing: { item: rotationSocket, pack, unpack: unpackPoints },
});
