import { measureSeams, type Surface } from '../../src/geometry/surface/index.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';

/** A positive number. Its slider covers values that fit with the node's other defaults. */
export const amount = (value: number, slider: readonly [number, number], help: string) =>
  ({ socket: numberSocket, default: value, positive: true, slider, help }) as const;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const blendOutputs = {
  surface: { socket: surfaceSocket },
  kink: { socket: numberSocket, help: 'the largest angle measured between the normals across a seam, in degrees' },
} as const;

export const withKink = (surface: Surface) => ({ surface, kink: (measureSeams(surface).kink * 180) / Math.PI });
