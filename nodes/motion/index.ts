import type { NodeDefinition } from '../../src/graph/node.ts';
import { axisAngle } from './axis-angle.ts';
import { interpolate } from './interpolate.ts';
import { sample } from './sample.ts';

export const motionNodes: readonly NodeDefinition[] = [axisAngle, interpolate, sample];
