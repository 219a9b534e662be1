import * as z from 'zod/mini';
import { packPoints, unpackPoints } from '../../geometry/algebra/points.ts';
import { plural } from '../../geometry/errors.ts';
import { type ShapeConstraints, shapeConstraints } from '../../geometry/fit/constraints.ts';
import { defineSocket } from '../socket.ts';
import { skeletonForm, skeletonToJSON } from './knots.ts';
import { planeSocket } from './plane.ts';
import { pointForm, pointsForm } from './points.ts';

const flag = z.optional(z.boolean());

const constraintsForm = z.object({
  skeleton: skeletonForm,
  convexity: flag,
  inflection: flag,
  collinearity: flag,
  coplanarity: flag,
  fixedEnds: flag,
  startTangent: z.optional(pointForm),
  endTangent: z.optional(pointForm),
  through: z.optional(pointsForm),
  halfspaces: z.optional(z.array(z.array(z.number()))),
});

export const constraintsSocket = defineSocket<ShapeConstraints, z.infer<typeof constraintsForm>>({
  name: 'constraints',
  color: '#b5533c',
  expects: 'constraints as fit.shapeConstraints gives them',
  form: constraintsForm,
  fromJSON: (json) =>
    shapeConstraints(json, {
      ...json,
      through: packPoints(json.through ?? []),
      halfspaces: json.halfspaces?.map(planeSocket.fromJSON),
    }),
  toJSON: (value) => ({ ...value, skeleton: skeletonToJSON(value.skeleton), through: unpackPoints(value.through) }),
  describe: ({ skeleton }) => `constraints on ${plural(skeleton.vertices.length - 1, 'leg')} of a skeleton`,
});
