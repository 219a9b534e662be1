import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { readerInputs, report } from './ports.ts';

export const pointsNode = defineNode({
  type: 'file.points',
  title: 'Read points',
  help: 'Points from delimited text, an airfoil file, JSON, GeoJSON or GPX. Columns are found by their headings. Longitudes and latitudes become metres east and north of the first point.',
  keywords: ['import', 'open', 'csv', 'xyz', 'airfoil', 'gpx', 'table'],
  inputs: readerInputs('"x, y" or "2, 3, 4"'),
  outputs: { points: { socket: pointsSocket }, report },
  async run({ file, ...options }, context) {
    const { readPoints } = await import('../../src/formats/read/points.ts');
    return readPoints(await context.readFile(file), { ...options, ...context });
  },
});
