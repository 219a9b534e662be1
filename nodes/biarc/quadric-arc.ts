import { quadricArc } from '../../src/geometry/quadric-spline/conic-arc.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { deviationOutput, ellipsoidInput } from './ports.ts';

export const arcOnQuadric = defineNode({
  type: 'quadric.arc',
  title: 'Arc on a quadric',
  help: 'The conic arc on a quadric between two of its points. A start tangent or a third point fixes its plane. With neither it is about the shortest: on a sphere, the great circle.\n\nPoints on one generating line get that line. There is no arc between different sheets, nor when the quadric bends one way along the chord and the other way along the tangent.',
  source: 'Wang 1992, §4.2.1',
  keywords: ['conic', 'section', 'great circle', 'ellipse'],
  inputs: {
    quadric: ellipsoidInput,
    start: { socket: pointSocket, default: [-1.6, -0.6, 0], on: 'quadric' },
    end: { socket: pointSocket, default: [1.2, -0.48, 0.64], on: 'quadric' },
    startTangent: { socket: vectorSocket, optional: true, anchor: 'start' },
    through: { socket: pointSocket, optional: true, on: 'quadric', help: 'a third point of the arc' },
  },
  outputs: {
    curve: { socket: curveSocket },
    kind: { socket: textSocket, help: 'line, ellipse, parabola or hyperbola' },
    weight: { socket: numberSocket, help: 'the middle one: 0 for half an ellipse, negative for more' },
    controlPoint: { socket: pointSocket, optional: true, draw: false, help: 'where the end tangents meet, if they do' },
    endTangent: { socket: vectorSocket, draw: false },
    length: { socket: numberSocket },
    deviation: deviationOutput,
  },
  run: ({ quadric, start, end, ...options }, context) => quadricArc(quadric, start, end, { ...context, ...options }),
});
