import * as z from 'zod/mini';
import { packPoints, unpackPoints } from '../../geometry/algebra/points.ts';
import { plural } from '../../geometry/errors.ts';
import { interpolateMotion, MOTION_METHODS, type Motion } from '../../geometry/motion/motion.ts';
import { sampleMotion } from '../../geometry/motion/sample.ts';
import { defineSocket } from '../socket.ts';
import { pointsForm } from './points.ts';

const motionForm = z.object({
  method: z.optional(z.enum(MOTION_METHODS)),
  rotations: z.array(z.array(z.number()).check(z.length(4))),
  times: z.optional(z.array(z.number())),
  positions: z.optional(pointsForm),
});

export const motionSocket = defineSocket<Motion, z.infer<typeof motionForm>>({
  name: 'motion',
  color: '#8d5fd3',
  expects: 'a motion { "rotations": [[x, y, z, w], …] }',
  form: motionForm,
  fromJSON: ({ method, rotations, times, positions }) =>
    interpolateMotion(packPoints(rotations, 4), {
      method,
      times: times && Float64Array.from(times),
      positions: positions && packPoints(positions),
    }),
  toJSON: ({ method, timed, keys }) => ({
    method,
    rotations: unpackPoints(keys.rotations),
    ...(timed && { times: Array.from(keys.times) }),
    positions: unpackPoints(keys.positions),
  }),
  describe: ({ method, keys }) => `${method} motion through ${plural(keys.times.length, 'key')}`,
  draw: (motion) => [{ kind: 'motion', poses: sampleMotion(motion, Math.min(4000, 200 + 10 * motion.spans.length)) }],
});
