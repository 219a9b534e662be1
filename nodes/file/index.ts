import type { NodeDefinition } from '../../src/graph/node.ts';
import { curvesNode } from './curves.ts';
import { exportNode } from './export.ts';
import { lonLatNode } from './lon-lat.ts';
import { pointsNode } from './points.ts';
import { posesNode } from './poses.ts';

export const fileNodes: readonly NodeDefinition[] = [pointsNode, lonLatNode, posesNode, curvesNode, exportNode];
