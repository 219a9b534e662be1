import type { NodeDefinition } from '../../src/graph/node.ts';
import { circularArcNode } from './circular-arc.ts';
import { circularFitNode } from './circular-fit.ts';
import { circularSplineNode } from './circular-spline.ts';
import { evenCurveNode } from './even-curve.ts';
import { fromLonLatNode } from './from-lon-lat.ts';
import { quarticHermiteNode } from './quartic-hermite.ts';
import { quarticSplineNode } from './quartic-spline.ts';

export const sphereNodes: readonly NodeDefinition[] = [
  fromLonLatNode,
  circularArcNode,
  circularSplineNode,
  circularFitNode,
  quarticHermiteNode,
  quarticSplineNode,
  evenCurveNode,
];
