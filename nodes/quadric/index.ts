import type { NodeDefinition } from '../../src/graph/node.ts';
import { changeCenter } from './change-center.ts';
import { classify } from './classify.ts';
import { continuity } from './continuity.ts';
import { drawArc } from './draw-arc.ts';
import { fromCoefficients } from './from-coefficients.ts';
import { invertPoints } from './invert-points.ts';
import { mapPoints } from './map-points.ts';
import { patch } from './patch.ts';
import { polar } from './polar.ts';
import { pole } from './pole.ts';
import { section } from './section.ts';
import {
  ellipticCone,
  ellipticCylinder,
  fromPlane,
  hyperbolicCylinder,
  parabolicCylinder,
  planePair,
} from './singular.ts';
import { cone, cylinder, ellipsoid, hyperboloid, paraboloid, sphere } from './standard.ts';
import { stereographic } from './stereographic.ts';
import { tangentCone } from './tangent-cone.ts';
import { tangent } from './tangent-plane.ts';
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
  ellipticCylinder,
  hyperbolicCylinder,
  parabolicCylinder,
  ellipticCone,
  planePair,
  fromPlane,
  tangent,
  pole,
  section,
  continuity,
  drawArc,
  stereographic,
  mapPoints,
  invertPoints,
  changeCenter,
];
