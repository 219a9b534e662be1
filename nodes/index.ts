import type { NodeDefinition } from '../src/graph/node.ts';
import { basicNodes } from './basic/index.ts';
import { biarcNodes } from './biarc/index.ts';
import { blendNodes } from './blend/index.ts';
import { conicNodes } from './conic/index.ts';
import { curveNodes } from './curve/index.ts';
import { fileNodes } from './file/index.ts';
import { fitNodes } from './fit/index.ts';
import { listNodes } from './list/index.ts';
import { mathNodes } from './math/index.ts';
import { motionNodes } from './motion/index.ts';
import { patchNodes } from './patch/index.ts';
import { qpNodes } from './qp/index.ts';
import { quadricNodes } from './quadric/index.ts';
import { sphereNodes } from './sphere/index.ts';
import { splineNodes } from './spline/index.ts';
import { surfaceNodes } from './surface/index.ts';

/** Every node type that comes with the package, in the order of the palette. */
export const builtinNodes: readonly NodeDefinition[] = [
  ...basicNodes,
  ...mathNodes,
  ...listNodes,
  ...fileNodes,
  ...curveNodes,
  ...conicNodes,
  ...quadricNodes,
  ...patchNodes,
  ...surfaceNodes,
  ...blendNodes,
  ...biarcNodes,
  ...sphereNodes,
  ...motionNodes,
  ...splineNodes,
  ...fitNodes,
  ...qpNodes,
];
