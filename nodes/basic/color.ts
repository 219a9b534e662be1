import { hslColor } from '../../src/geometry/drawing/color.ts';
import { defineNode } from '../../src/graph/node.ts';
import { anySocket } from '../../src/graph/sockets/any.ts';
import { colorSocket, numberSocket } from '../../src/graph/sockets/basic.ts';

const fraction = { socket: numberSocket, min: 0, max: 1, slider: [0, 1] } as const;

export const hsl = defineNode({
  type: 'color.fromHsl',
  title: 'Colour from hue',
  help: 'The colour with a hue in degrees, a saturation and a lightness. A range of hues gives a list of colours.',
  keywords: ['color', 'rainbow', 'gradient'],
  inputs: {
    hue: { socket: numberSocket, default: 210, slider: [0, 360] },
    saturation: { ...fraction, default: 0.7 },
    lightness: { ...fraction, default: 0.5 },
  },
  outputs: { color: { socket: colorSocket } },
  run: ({ hue, saturation, lightness }) => ({ color: hslColor(hue, saturation, lightness) }),
});

export const paint = defineNode({
  type: 'color.paint',
  title: 'Paint',
  help: 'Draws geometry in a colour, and hands it on unchanged. A list of colours paints a list item by item. Hide the node that made the geometry, so that only this one draws it.',
  keywords: ['color', 'preview', 'display'],
  inputs: {
    geometry: {
      socket: anySocket,
      default: [
        [0, 0],
        [1, 1],
        [2, 0],
      ],
    },
    color: { socket: colorSocket, default: '#e08a2e' },
  },
  outputs: { geometry: { socket: anySocket, color: 'color' } },
  run: ({ geometry }) => ({ geometry }),
});
