import type { NodeDefinition } from '../../src/graph/node.ts';
import { complement } from './complement.ts';

export const patchNodes: readonly NodeDefinition[] = [complement];
