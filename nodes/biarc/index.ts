import type { NodeDefinition } from '../../src/graph/node.ts';
import { joint } from './joint.ts';

export const biarcNodes: readonly NodeDefinition[] = [joint];
