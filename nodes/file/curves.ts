import { defineNode } from '../../src/graph/node.ts';
import { fileSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { report } from './ports.ts';

export const curvesNode = defineNode({
  type: 'file.curves',
  title: 'Read curves',
  help: 'The exact curves of an SVG or DXF drawing, one for each subpath, shape or entity. SVG’s y axis is negated, so that the drawing stands upright.',
  keywords: ['import', 'open', 'svg', 'dxf', 'drawing', 'path'],
  inputs: {
    file: { socket: fileSocket },
    layers: { socket: textSocket, optional: true, help: 'names from the report, separated by commas; absent: all' },
    units: {
      socket: textSocket,
      default: 'file',
      choices: ['file', 'mm', 'cm', 'm', 'in', 'ft'],
      help: 'converts from the true size of the drawing; file: its numbers as they are',
    },
  },
  outputs: { curves: { socket: curveSocket, list: true }, report },
  async run({ file, ...options }, context) {
    const { readCurves } = await import('../../src/formats/read/curves.ts');
    return readCurves(await context.readFile(file), { ...options, ...context });
  },
});
