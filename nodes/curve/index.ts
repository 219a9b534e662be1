import type { NodeDefinition } from '../../src/graph/node.ts';
import { arc } from './arc.ts';
import { bezier } from './bezier.ts';
import { bspline } from './bspline.ts';
import { circle } from './circle.ts';
import { closestPoint } from './closest-point.ts';
import { comb } from './comb.ts';
import { complement } from './complement.ts';
import { conicPoints } from './conic-points.ts';
import { continuity } from './continuity.ts';
import { controlPoints } from './control-points.ts';
import { curvature } from './curvature.ts';
import { derivatives } from './derivatives.ts';
import { deviation } from './deviation.ts';
import { divide } from './divide.ts';
import { evaluate } from './evaluate.ts';
import { flatten } from './flatten.ts';
import { frame } from './frame.ts';
import { inflections } from './inflections.ts';
import { interpolate } from './interpolate.ts';
import { join } from './join.ts';
import { length } from './length.ts';
import { polyline } from './polyline.ts';
import { reverse } from './reverse.ts';
import { split } from './split.ts';
import { torsion } from './torsion.ts';
import { transform } from './transform.ts';
import { movePoints } from './transform-points.ts';

export const curveNodes: readonly NodeDefinition[] = [
  polyline,
  bezier,
  bspline,
  interpolate,
  circle,
  arc,
  complement,
  flatten,
  conicPoints,
  controlPoints,
  evaluate,
  derivatives,
  frame,
  length,
  divide,
  closestPoint,
  split,
  join,
  reverse,
  transform,
  movePoints,
  comb,
  curvature,
  torsion,
  inflections,
  deviation,
  continuity,
];
