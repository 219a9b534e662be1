import { packPoints } from '../../src/geometry/algebra/points.ts';
import { frenetFrame } from '../../src/geometry/curve/frame.ts';
import { placeParameters } from '../../src/geometry/curve/places.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { placeInputs } from './ports.ts';

export const frame = defineNode({
  type: 'curve.frame',
  title: 'Frenet frame',
  help: `The unit tangent, normal and binormal of a curve, with its curvature and torsion.

The normal points to the centre of curvature. Where the curve is straight it points left in the plane, and
is arbitrary in space. Where the curve stands still, as at a cusp, the frame is that of a place just beside.`,
  keywords: ['tangent', 'normal', 'binormal', 'curvature', 'torsion'],
  inputs: placeInputs,
  outputs: {
    points: { socket: pointsSocket },
    tangents: { socket: vectorsSocket, anchor: 'points' },
    normals: { socket: vectorsSocket, anchor: 'points' },
    binormals: { socket: vectorsSocket, anchor: 'points' },
    curvatures: { socket: numbersSocket },
    torsions: { socket: numbersSocket },
  },
  run({ curve, at, by }) {
    const frames = Array.from(placeParameters(curve, at, by), (t) => frenetFrame(curve, t));
    const pack = (key: 'point' | 'tangent' | 'normal' | 'binormal') => packPoints(frames.map((frame) => frame[key]));
    return {
      points: pack('point'),
      tangents: pack('tangent'),
      normals: pack('normal'),
      binormals: pack('binormal'),
      curvatures: Float64Array.from(frames, ({ curvature }) => curvature),
      torsions: Float64Array.from(frames, ({ torsion }) => torsion),
    };
  },
});
