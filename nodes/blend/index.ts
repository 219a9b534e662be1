import type { NodeDefinition } from '../../src/graph/node.ts';
import { cappedConeNode } from './capped-cone.ts';
import { cylinderShaftNode } from './cylinder-shaft.ts';
import { obliqueCylinderNode } from './oblique-cylinder.ts';
import { planeCylinderNode } from './plane-cylinder.ts';
import { roundedBoxNode } from './rounded-box.ts';
import { sphereCylinderDifferenceNode } from './sphere-cylinder-difference.ts';
import { sphereCylinderUnionNode } from './sphere-cylinder-union.ts';
import { threeCubesNode } from './three-cubes.ts';
import { unequalCylindersNode } from './unequal-cylinders.ts';

export const blendNodes: readonly NodeDefinition[] = [
  cappedConeNode,
  roundedBoxNode,
  threeCubesNode,
  planeCylinderNode,
  cylinderShaftNode,
  unequalCylindersNode,
  sphereCylinderUnionNode,
  sphereCylinderDifferenceNode,
  obliqueCylinderNode,
];
