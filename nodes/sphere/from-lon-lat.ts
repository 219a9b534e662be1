import { unitFromLonLat } from '../../src/geometry/sphere/unit-points.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';

export const fromLonLatNode = defineNode({
  type: 'sphere.fromLonLat',
  title: 'Point on the globe',
  help: 'The point of the unit sphere at a longitude and a latitude, in degrees. The north pole is on the z axis.',
  keywords: ['longitude', 'latitude', 'spherical coordinates'],
  inputs: {
    longitude: { socket: numberSocket, default: 0, slider: [-180, 180] },
    latitude: { socket: numberSocket, default: 45, min: -90, max: 90, slider: [-90, 90] },
  },
  outputs: { point: { socket: pointSocket } },
  run: ({ longitude, latitude }) => ({ point: unitFromLonLat(longitude, latitude) }),
});
