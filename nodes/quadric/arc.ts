import { quadricArc } from '../../src/geometry/quadric/section.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { arcInputs } from './ports.ts';

export const arc = defineNode({
  type: 'quadric.arc',
  title: 'Arc on a quadric',
  help: 'The conic arc through three points of a quadric in any dimension, exactly. It is the part of the section by their plane that runs from `start` by way of `through` to `end`.',
  keywords: ['three points', 'section', 'conic'],
  inputs: { ...arcInputs },
  outputs: { curve: { socket: curveSocket } },
  run: ({ quadric, start, through, end }, context) => ({ curve: quadricArc(quadric, start, through, end, context) }),
});
