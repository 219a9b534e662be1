import { measureSeams, type Surface } from '../../src/geometry/surface/index.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';

/** A positive number, with a slider up to `most`. */
export const amount = (value: number, most: number, help: string) =>
  ({ socket: numberSocket, default: value, positive: true, slider: [most / 20, most], help }) as const;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const blendOutputs = {
  surface: { socket: surfaceSocket },
  kink: { socket: numberSocket, help: 'the largest angle measured between the normals across a seam, in degrees' },
} as const;

export const withKink = (surface: Surface) => ({ surface, kink: (measureSeams(surface).kink * 180) / Math.PI });
