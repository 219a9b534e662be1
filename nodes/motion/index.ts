import type { NodeDefinition } from '../../src/graph/node.ts';
import { angularSpeed } from './angular-speed.ts';
import { axisAngle, toAxisAngle } from './axis-angle.ts';
import { between, compose } from './compose.ts';
import { fromEuler, toEuler } from './euler.ts';
import { evaluate } from './evaluate.ts';
import { interpolate } from './interpolate.ts';
import { lookAt } from './look-at.ts';
import { fromMatrix, toMatrix } from './matrix.ts';
import { fromPose, toPose } from './pose.ts';
import { fromQuaternion, toQuaternion } from './quaternion.ts';
import { sample } from './sample.ts';
import { thin } from './thin.ts';

export const motionNodes: readonly NodeDefinition[] = [
  axisAngle,
  fromEuler,
  fromQuaternion,
  fromMatrix,
  lookAt,
  toAxisAngle,
  toEuler,
  toQuaternion,
  toMatrix,
  compose,
  between,
  fromPose,
  toPose,
  interpolate,
  sample,
  evaluate,
  angularSpeed,
  thin,
];
