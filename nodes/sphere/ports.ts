import { unitFromLonLat } from '../../src/geometry/sphere/unit-points.ts';
import { booleanSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket, pointsSocket } from '../../src/graph/sockets/points.ts';

const route = [
  [-60, -20],
  [-30, 15],
  [0, 0],
  [25, 30],
  [-10, 55],
].map(([lon, lat]) => unitFromLonLat(lon, lat));

/** The inputs of every node that follows points on a sphere. */
export const sphericalPath = {
  points: { socket: pointsSocket, default: route, on: 'unitSphere' },
  closed: { socket: booleanSocket, optional: true, help: 'absent: closed when the last point repeats the first' },
  center: {
    socket: pointSocket,
    optional: true,
    advanced: true,
    help: 'of the sphere; absent: the origin if the points allow it, else fitted to them',
  },
} as const;

export const centerInput = {
  socket: pointSocket,
  optional: true,
  advanced: true,
  help: 'of the sphere; absent: the origin',
} as const;
