import { evenlySpaced, sampleFormulas } from '../../src/geometry/algebra/sampling.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';

export const parametric = defineNode({
  type: 'points.parametric',
  title: 'Parametric points',
  help: 'Samples formulas in `t` at evenly spaced values. The formulas may also use `a` and `b`, and are written as in `math.formula`. Without `z` the points are planar.',
  keywords: ['sample', 'function', 'equation', 'generate'],
  inputs: {
    x: { socket: textSocket, default: 'cos(t)' },
    y: { socket: textSocket, default: 'sin(2t) / 2' },
    z: { socket: textSocket, optional: true },
    from: { socket: numberSocket, default: 0 },
    to: { socket: numberSocket, default: 2 * Math.PI },
    count: { socket: numberSocket, default: 200, integer: true, min: 1 },
    a: { socket: numberSocket, default: 1, advanced: true },
    b: { socket: numberSocket, default: 1, advanced: true },
  },
  outputs: { points: { socket: pointsSocket }, parameters: { socket: numbersSocket } },
  run: ({ x, y, z, from, to, count, a, b }) => {
    const parameters = evenlySpaced(from, to, count);
    return { points: sampleFormulas(z?.trim() ? { x, y, z } : { x, y }, parameters, { a, b }), parameters };
  },
});
