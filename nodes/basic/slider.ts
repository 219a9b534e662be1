import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';

export const slider = defineNode({
  type: 'input.slider',
  title: 'Slider',
  help: 'A number to drag between two ends. The ends and the step guide the control; a value that is typed or set from the command passes as it is.',
  keywords: ['number', 'parameter', 'range', 'drag'],
  inputs: {
    value: { socket: numberSocket, default: 0.5, slider: ['min', 'max'] },
    min: { socket: numberSocket, default: 0, advanced: true },
    max: { socket: numberSocket, default: 1, advanced: true },
    step: { socket: numberSocket, min: 0, optional: true, advanced: true, help: 'what one notch of the control adds' },
  },
  outputs: { value: { socket: numberSocket } },
  run: ({ value }) => ({ value }),
});
