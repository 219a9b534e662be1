import type { NodeDefinition } from '../../src/graph/node.ts';
import { alphaBetaSurface } from './alpha-beta-surface.ts';
import { alphaSurface } from './alpha-surface.ts';
import { betaSurface } from './beta-surface.ts';
import { box } from './box.ts';
import { clearance } from './clearance.ts';
import { constrained } from './constrained.ts';
import { contact } from './contact.ts';
import { cubic } from './cubic.ts';
import { polygon } from './polygon.ts';
import { tTriangle } from './t-triangle.ts';
import { throughPoint } from './through-point.ts';
import { walls } from './walls.ts';

export const splineNodes: readonly NodeDefinition[] = [
  constrained,
  box,
  walls,
  polygon,
  clearance,
  cubic,
  throughPoint,
  contact,
  alphaSurface,
  betaSurface,
  alphaBetaSurface,
  tTriangle,
];
