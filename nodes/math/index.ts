import type { NodeDefinition } from '../../src/graph/node.ts';
import { difference, power, product, quotient, sum } from './arithmetic.ts';
import { formula } from './formula.ts';
import { planeAtPoint, planeOfPoints } from './plane.ts';
import { random } from './random.ts';
import { statistics } from './statistics.ts';
import { composition, mirror, rotation, scaling, translation } from './transform.ts';
import { vectorAngle, vectorBetween, vectorCross, vectorDot, vectorScale, vectorSum, vectorUnit } from './vector.ts';

export const mathNodes: readonly NodeDefinition[] = [
  sum,
  difference,
  product,
  quotient,
  power,
  formula,
  statistics,
  random,
  vectorSum,
  vectorBetween,
  vectorScale,
  vectorUnit,
  vectorDot,
  vectorCross,
  vectorAngle,
  planeAtPoint,
  planeOfPoints,
  translation,
  rotation,
  scaling,
  mirror,
  composition,
];
