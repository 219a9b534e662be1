import { defineNode } from '../../src/graph/node.ts';
import { defineUnionSocket } from '../../src/graph/sockets/any.ts';
import { fileSocket, numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { motionSocket } from '../../src/graph/sockets/motion.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { rotationsSocket } from '../../src/graph/sockets/rotation.ts';
import { leaves } from '../../src/graph/value.ts';

const geometrySocket = defineUnionSocket('geometry', ['point', 'points', 'curve', 'patch', 'surface', 'mesh']);

export const exportNode = defineNode({
  type: 'file.export',
  title: 'Export',
  help: 'Writes geometry to a file, whose ending picks the format.\n\nThe endings are `step`, `3dm`, `dxf`, `svg`, `gcode`, `glb`, `gltf`, `obj`, `stl`, `csv`, `geojson` and `tum`. What a format cannot hold exactly is approximated to the tolerance, with a warning.',
  keywords: ['save', 'write', 'download', 'cad', 'cam', 'step', 'rhino', 'dxf', 'svg', 'g-code', 'gltf', 'stl'],
  inputs: {
    geometry: { socket: geometrySocket, list: true, optional: true },
    file: { socket: fileSocket, default: 'geometry.step' },
    motion: {
      socket: motionSocket,
      optional: true,
      help: 'written as poses; in glTF it animates the geometry',
    },
    tolerance: {
      socket: numberSocket,
      optional: true,
      positive: true,
      help: 'absent: 1/10,000 of a curve’s size, 1/1,000 of a surface’s',
    },
    units: {
      socket: textSocket,
      default: 'mm',
      choices: ['mm', 'cm', 'm', 'in', 'ft'],
      help: 'what the coordinates are measured in',
    },
    name: {
      socket: textSocket,
      optional: true,
      advanced: true,
      help: 'of the part, layer or drawing; absent: the file’s',
    },
    rotations: {
      socket: rotationsSocket,
      optional: true,
      advanced: true,
      help: 'poses to write; in glTF they animate the geometry',
    },
    positions: {
      socket: pointsSocket,
      optional: true,
      advanced: true,
      help: 'one for each rotation; absent: the origin',
    },
    times: {
      socket: numbersSocket,
      optional: true,
      advanced: true,
      help: 'seconds, one for each rotation; absent: 0, 1, 2, …',
    },
    frameRate: {
      socket: numberSocket,
      optional: true,
      positive: true,
      advanced: true,
      help: 'poses of the motion a second; absent: as many as keep it within the tolerance and 0.05°',
    },
    feed: { socket: numberSocket, default: 600, min: 0.01, max: 1e6, advanced: true, help: 'G-code: units a minute' },
    precision: {
      socket: numberSocket,
      default: 3,
      integer: true,
      min: 0,
      max: 8,
      advanced: true,
      help: 'G-code: decimal places',
    },
    safeHeight: {
      socket: numberSocket,
      optional: true,
      advanced: true,
      help: 'G-code: the z of rapid moves between paths',
    },
  },
  outputs: { file: { socket: fileSocket } },
  async run({ geometry = [], file, motion, rotations, positions, times, ...inputs }, context) {
    const { modelOf, writeModel } = await import('../../src/formats/write/model-file.ts');
    const { posesFrom } = await import('../../src/formats/write/poses.ts');
    const options = { ...inputs, ...context };
    const model = modelOf(geometry.flatMap(leaves), posesFrom({ motion, rotations, positions, times }, options));
    await context.writeFile(file, await writeModel(file, model, options));
    return { file };
  },
});
