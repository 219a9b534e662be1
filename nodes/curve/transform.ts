import { transformCurve } from '../../src/geometry/curve/edit.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { curveInput, transformInput } from './ports.ts';

export const transform = defineNode({
  type: 'curve.transform',
  title: 'Transform a curve',
  help: `The exact image of a curve under an affine or projective map. A planar curve stays planar when the map keeps
it at z = 0.`,
  keywords: ['move', 'rotate', 'scale', 'mirror', 'project'],
  inputs: { curve: curveInput, transform: transformInput },
  outputs: { curve: { socket: curveSocket } },
  run: ({ curve, transform }) => ({ curve: transformCurve(curve, transform) }),
});
