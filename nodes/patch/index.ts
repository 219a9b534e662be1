import type { NodeDefinition } from '../../src/graph/node.ts';
import { boundary } from './boundary.ts';
import { complement } from './complement.ts';
import { controlPoints } from './control-points.ts';
import { evaluate } from './evaluate.ts';
import { extend } from './extend.ts';
import { fromBoundaries } from './from-boundaries.ts';
import { fromMap } from './from-map.ts';
import { fromPoints } from './from-points.ts';
import { fromSurface } from './from-surface.ts';
import { fundamental } from './fundamental-line.ts';
import { invert } from './invert.ts';
import { isocurve } from './isocurve.ts';
import { mapCurve } from './map-curve.ts';
import { normalizeWeights } from './normalize-weights.ts';
import { quadric } from './quadric.ts';
import { reparameterize } from './reparameterize.ts';
import { revolve } from './revolve.ts';
import { toMap } from './to-map.ts';
import { toSquare } from './to-square.ts';
import { torus } from './torus.ts';
import { transform } from './transform.ts';
import { trimConic } from './trim-conic.ts';

export const patchNodes: readonly NodeDefinition[] = [
  boundary,
  complement,
  controlPoints,
  evaluate,
  extend,
  fromBoundaries,
  fromMap,
  fromPoints,
  fromSurface,
  fundamental,
  invert,
  isocurve,
  mapCurve,
  normalizeWeights,
  quadric,
  reparameterize,
  revolve,
  toMap,
  toSquare,
  torus,
  transform,
  trimConic,
];
