import type { NodeDefinition } from '../../src/graph/node.ts';
import { byAngle } from './by-angle.ts';
import { classify } from './classify.ts';
import { draw } from './draw.ts';
import { extend } from './extend.ts';
import { fromBezier } from './from-bezier.ts';
import { fromCoefficients } from './from-coefficients.ts';
import { fromMap } from './from-map.ts';
import { fromPole } from './from-pole.ts';
import { fromRho } from './from-rho.ts';
import { fromShoulder } from './from-shoulder.ts';
import { fromTangents } from './from-tangents.ts';
import { invert } from './invert.ts';
import { invertPoints } from './invert-points.ts';
import { linePair } from './line-pair.ts';
import { mapPoints } from './map-points.ts';
import { reparameterize } from './reparameterize.ts';
import { circle, ellipse, hyperbola, parabola } from './standard.ts';
import { standardForm } from './standard-form.ts';
import { stereographic } from './stereographic.ts';
import { throughPoints } from './through-points.ts';
import { toBezier } from './to-bezier.ts';
import { toCurves } from './to-curves.ts';
import { toMap } from './to-map.ts';
import { touching } from './touching.ts';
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
  linePair,
  fromTangents,
  touching,
  toCurves,
  draw,
  fromRho,
  fromShoulder,
  fromPole,
  reparameterize,
  standardForm,
  extend,
  invert,
  byAngle,
  stereographic,
  toMap,
  fromMap,
  mapPoints,
  invertPoints,
];
