import { sharedTessellation } from '../../src/geometry/mesh/preview.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { meshSocket } from '../../src/graph/sockets/surface.ts';
import { surfaceInput } from './ports.ts';

export const mesh = defineNode({
  type: 'surface.mesh',
  title: 'Mesh a surface',
  help: 'Turns a patch or a surface into triangles within a tolerance. Vertices lie on the surface and carry its exact normals, and faces that share an edge share its vertices. A face that runs through infinity is clipped to a box.',
  keywords: ['tessellate', 'triangulate'],
  inputs: {
    surface: surfaceInput,
    tolerance: {
      socket: numberSocket,
      optional: true,
      positive: true,
      help: 'the largest distance from the surface; absent: a thousandth of its diagonal',
    },
    reach: {
      socket: numberSocket,
      optional: true,
      positive: true,
      advanced: true,
      help: 'half the width of the clipping box',
    },
  },
  outputs: { mesh: { socket: meshSocket }, deviation: { socket: numberSocket, help: 'the largest distance measured' } },
  run({ surface, tolerance, reach }, context) {
    const { mesh, deviation } = sharedTessellation(surface, tolerance, { ...context, reach });
    return { mesh, deviation };
  },
});
