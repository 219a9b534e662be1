import * as z from 'zod/mini';
import { packPoints, pointsInDimension, unpackPoints } from '../../geometry/algebra/points.ts';
import { type Curve, makeCurve } from '../../geometry/curve/curve.ts';
import { MAX_CURVE_DEGREE, segmentControls } from '../../geometry/curve/segment.ts';
import { plural } from '../../geometry/errors.ts';
import { defineSocket } from '../socket.ts';
import { drawCurve } from './curve-drawing.ts';
import { checkWidth } from './matrix.ts';
import { inDimension, pointsForm } from './points.ts';

const controlForm = z.array(z.number()).check(z.minLength(3));

export const curveForm = z.object({
  closed: z.optional(z.boolean()),
  breaks: z.optional(z.array(z.number())),
  segments: z.array(z.array(controlForm).check(z.minLength(2))).check(z.minLength(1)),
  bspline: z.optional(z.object({ degree: z.int(), knots: z.array(z.number()), controlPoints: pointsForm })),
});

function curveFromJSON({ closed, breaks, segments, bspline }: z.infer<typeof curveForm>): Curve {
  for (const [i, controls] of segments.entries()) {
    checkWidth(controls, segments[0][0].length, `segment ${i}, control point`);
    if (controls.length > MAX_CURVE_DEGREE + 1) {
      throw new Error(`segment ${i} has degree ${controls.length - 1}; the limit on degree is ${MAX_CURVE_DEGREE}`);
    }
  }
  if (breaks && breaks.length !== segments.length + 1) {
    throw new Error(`${plural(segments.length, 'segment')} need ${segments.length + 1} breaks, not ${breaks.length}`);
  }
  const stall = breaks?.findIndex((t, i) => i > 0 && t <= breaks[i - 1]) ?? -1;
  if (stall >= 0) throw new Error(`breaks must increase, but break ${stall} does not`);
  const curve = makeCurve(segments, { closed, breaks });
  if (!bspline) return curve;
  const { degree, knots, controlPoints } = bspline;
  if (degree < 1 || knots.length !== controlPoints.length + degree + 1) {
    throw new Error(`the B-spline's ${knots.length} knots do not suit its degree and its number of control points`);
  }
  const points = pointsInDimension(packPoints(controlPoints), curve.dim);
  return { ...curve, bspline: { degree, knots: Float64Array.from(knots), controlPoints: points } };
}

export const curveSocket = defineSocket<Curve, z.infer<typeof curveForm>>({
  name: 'curve',
  color: '#2f8fdd',
  expects: 'a curve { "segments": [[[w·x, w·y, w], …], …] }',
  form: curveForm,
  fromJSON: curveFromJSON,
  toJSON: ({ dim, closed, breaks, segments, bspline }) => ({
    closed,
    breaks: Array.from(breaks),
    segments: segments.map((segment) => segmentControls(segment, dim)),
    ...(bspline && {
      bspline: {
        degree: bspline.degree,
        knots: Array.from(bspline.knots),
        controlPoints: unpackPoints(bspline.controlPoints),
      },
    }),
  }),
  describe: ({ dim, closed, segments }) =>
    `${closed ? 'closed' : 'open'} curve of ${plural(segments.length, 'segment')} ${inDimension(dim)}`,
  draw: drawCurve,
});
