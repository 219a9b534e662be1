import type { NodeDefinition } from '../../src/graph/node.ts';
import { patch } from './patch.ts';
import { cone, cylinder, ellipsoid, hyperboloid, paraboloid, sphere } from './standard.ts';

export const quadricNodes: readonly NodeDefinition[] = [
  sphere,
  ellipsoid,
  cylinder,
  cone,
  paraboloid,
  hyperboloid,
  patch,
];
