import type { NodeDefinition } from '../../src/graph/node.ts';
import { classify } from './classify.ts';
import { fromBezier } from './from-bezier.ts';
import { fromCoefficients } from './from-coefficients.ts';
import { circle, ellipse, hyperbola, parabola } from './standard.ts';
import { throughPoints } from './through-points.ts';
import { toBezier } from './to-bezier.ts';
import { transform } from './transform.ts';

export const conicNodes: readonly NodeDefinition[] = [
  circle,
  ellipse,
  hyperbola,
  parabola,
  toBezier,
  fromBezier,
  fromCoefficients,
  throughPoints,
  transform,
  classify,
];
