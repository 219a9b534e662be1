import type { NodeDefinition } from '../../src/graph/node.ts';
import { classify } from './classify.ts';
import { fromCoefficients } from './from-coefficients.ts';
import { patch } from './patch.ts';
import { polar } from './polar.ts';
import { cone, cylinder, ellipsoid, hyperboloid, paraboloid, sphere } from './standard.ts';
import { tangentCone } from './tangent-cone.ts';
import { throughPoints } from './through-points.ts';
import { transform } from './transform.ts';

export const quadricNodes: readonly NodeDefinition[] = [
  sphere,
  ellipsoid,
  cylinder,
  cone,
  paraboloid,
  hyperboloid,
  patch,
  fromCoefficients,
  throughPoints,
  transform,
  classify,
  polar,
  tangentCone,
];
