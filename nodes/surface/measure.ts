import { measureMesh } from '../../src/geometry/mesh/measure.ts';
import { sharedTessellation } from '../../src/geometry/mesh/preview.ts';
import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket, numberSocket } from '../../src/graph/sockets/basic.ts';
import { surfaceInput } from './ports.ts';

export const measure = defineNode({
  type: 'surface.measure',
  title: 'Area and volume',
  help: 'Measures the area of a surface, whether it is watertight, and if so its volume. The figures are those of its mesh: their relative error is about the tolerance over the radius of curvature.',
  keywords: ['closed', 'solid', 'watertight'],
  inputs: {
    surface: surfaceInput,
    tolerance: { socket: numberSocket, optional: true, positive: true, help: 'of the mesh' },
  },
  outputs: {
    area: { socket: numberSocket },
    volume: { socket: numberSocket, optional: true, help: 'negative when the normals point inwards' },
    watertight: { socket: booleanSocket },
  },
  run: ({ surface, tolerance }, context) => measureMesh(sharedTessellation(surface, tolerance, context).mesh),
});
