import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { readerInputs, report } from './ports.ts';

export const lonLatNode = defineNode({
  type: 'file.lonLat',
  title: 'Read longitudes and latitudes',
  help: 'Points of the unit sphere from degrees in a table, GeoJSON or GPX. The north pole is on the z axis.',
  keywords: ['import', 'geojson', 'gpx', 'map', 'globe'],
  inputs: readerInputs('longitude, then latitude'),
  outputs: { points: { socket: pointsSocket }, report },
  async run({ file, ...options }, context) {
    const { readLonLat } = await import('../../src/formats/read/points.ts');
    return readLonLat(await context.readFile(file), { ...options, ...context });
  },
});
