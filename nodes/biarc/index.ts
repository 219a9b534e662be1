import type { NodeDefinition } from '../../src/graph/node.ts';
import { joint } from './joint.ts';
import { sphereSpline } from './sphere-spline.ts';
import { toArcs } from './to-arcs.ts';

export const biarcNodes: readonly NodeDefinition[] = [joint, sphereSpline, toArcs];
