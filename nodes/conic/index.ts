import type { NodeDefinition } from '../../src/graph/node.ts';
import { fromBezier } from './from-bezier.ts';
import { circle, ellipse, hyperbola, parabola } from './standard.ts';
import { toBezier } from './to-bezier.ts';

export const conicNodes: readonly NodeDefinition[] = [circle, ellipse, hyperbola, parabola, toBezier, fromBezier];
