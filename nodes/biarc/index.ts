import type { NodeDefinition } from '../../src/graph/node.ts';
import { atJoint } from './at-joint.ts';
import { conicSpline } from './conic-spline.ts';
import { family } from './family.ts';
import { joint } from './joint.ts';
import { locus } from './locus.ts';
import { arcOnQuadric } from './quadric-arc.ts';
import { quadricSpline } from './quadric-spline.ts';
import { random } from './random-ends.ts';
import { sphereSpline } from './sphere-spline.ts';
import { spline } from './spline.ts';
import { through } from './through.ts';
import { toArcs } from './to-arcs.ts';

export const biarcNodes: readonly NodeDefinition[] = [
  joint,
  family,
  atJoint,
  through,
  locus,
  random,
  spline,
  sphereSpline,
  toArcs,
  arcOnQuadric,
  conicSpline,
  quadricSpline,
];
