import type { NodeDefinition } from '../../src/graph/node.ts';
import { hsl, paint } from './color.ts';
import { number, numbers, point, points, text, toggle, vector } from './constants.ts';
import { noise } from './noise.ts';
import { parametric } from './parametric.ts';
import { pointCoordinates, pointFromCoordinates } from './point.ts';
import { slider } from './slider.ts';

export const basicNodes: readonly NodeDefinition[] = [
  slider,
  number,
  numbers,
  toggle,
  text,
  point,
  points,
  vector,
  pointFromCoordinates,
  pointCoordinates,
  parametric,
  noise,
  hsl,
  paint,
];
