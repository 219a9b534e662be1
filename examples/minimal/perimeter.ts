import { distance, unpackPoints } from 'rete-geometry-plugin/geometry';
import { defineNode, numberSocket, pointsSocket } from 'rete-geometry-plugin/headless';

export const perimeter = defineNode({
  type: 'example.perimeter',
  title: 'Perimeter',
  help: 'The length of the closed polygon through some points.',
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [0, 0],
        [3, 0],
        [3, 4],
      ],
    },
  },
  outputs: { length: { socket: numberSocket } },
  run({ points }) {
    const corners = unpackPoints(points);
    return { length: corners.reduce((sum, corner, i) => sum + distance(corner, corners[(i + 1) % corners.length]), 0) };
  },
});
