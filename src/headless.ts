export { builtinNodes } from '../nodes/index.ts';
export { GeometryError } from './geometry/errors.ts';
export type { NodeInfo } from './graph/catalog.ts';
export type { Edge, Graph, GraphDocument, GraphNode, Wire } from './graph/document.ts';
export type { Drawing, Profile } from './graph/drawing.ts';
export { Executor, type Host, type NodeResult } from './graph/executor.ts';
export { GraphFileError, loadDocument, type Migration, parseDocument } from './graph/load.ts';
export { defineNode, type NodeDefinition, type RunContext } from './graph/node.ts';
export type { NodeReport } from './graph/protocol.ts';
export { Registry } from './graph/registry.ts';
export { serializeDocument } from './graph/save.ts';
export { defineSocket, type Json, type Socket, widening } from './graph/socket.ts';
export { anySocket } from './graph/sockets/any.ts';
export {
  booleanSocket,
  colorSocket,
  fileSocket,
  numberSocket,
  numbersSocket,
  reportSocket,
  textSocket,
} from './graph/sockets/basic.ts';
export { constraintsSocket } from './graph/sockets/constraints.ts';
export { curveSocket } from './graph/sockets/curve.ts';
export { knotsSocket } from './graph/sockets/knots.ts';
export { matrixSocket, transformSocket } from './graph/sockets/matrix.ts';
export { motionSocket } from './graph/sockets/motion.ts';
export { obstacleSocket } from './graph/sockets/obstacle.ts';
export { planeSocket } from './graph/sockets/plane.ts';
export { pointSocket, pointsSocket, vectorSocket, vectorsSocket } from './graph/sockets/points.ts';
export { profileSocket } from './graph/sockets/profile.ts';
export { conicSocket, quadricSocket } from './graph/sockets/quadric.ts';
export { rotationSocket, rotationsSocket } from './graph/sockets/rotation.ts';
export { stereographicSocket } from './graph/sockets/stereographic.ts';
export { meshSocket, patchSocket, surfaceSocket } from './graph/sockets/surface.ts';
export type { Value } from './graph/value.ts';
