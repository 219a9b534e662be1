import type { NodeDefinition } from '../../src/graph/node.ts';
import { flatten, join, reverse, sort } from './arrange.ts';
import { item, length, slice } from './pick.ts';
import { range } from './range.ts';

export const listNodes: readonly NodeDefinition[] = [range, item, length, slice, join, reverse, flatten, sort];
