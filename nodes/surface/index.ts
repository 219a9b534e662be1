import type { NodeDefinition } from '../../src/graph/node.ts';
import { flip } from './flip.ts';
import { join } from './join.ts';
import { measure } from './measure.ts';
import { mesh } from './mesh.ts';
import { transform } from './transform.ts';
import { trim } from './trim.ts';

export const surfaceNodes: readonly NodeDefinition[] = [trim, mesh, measure, join, flip, transform];
