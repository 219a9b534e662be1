import { parseFormula } from '../../src/geometry/algebra/formula.ts';
import { GeometryError } from '../../src/geometry/errors.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';

export const formula = defineNode({
  type: 'math.formula',
  title: 'Formula',
  help: 'Evaluates a formula in `x`, `y`, `z` and `t`. It is parsed, never run as code: `-t^2` is $-(t^2)$, `2^3^2` is $2^9$, and `2t` is a product.\n\nIt knows `pi`, `tau`, `e`, and `sin cos tan asin acos atan atan2 sinh cosh tanh exp ln log log10 sqrt cbrt abs sign floor ceil round min max mod hypot`. Angles are in radians, and `log` is the natural logarithm.',
  keywords: ['expression', 'equation', 'function', 'calculate'],
  inputs: {
    formula: { socket: textSocket, default: '2*t^2 + 1' },
    t: { socket: numberSocket, default: 1 },
    x: { socket: numberSocket, default: 0 },
    y: { socket: numberSocket, default: 0 },
    z: { socket: numberSocket, default: 0 },
  },
  outputs: { value: { socket: numberSocket } },
  run: ({ formula, t, x, y, z }) => {
    const value = parseFormula(formula, ['t', 'x', 'y', 'z'])([t, x, y, z]);
    if (Number.isFinite(value)) return { value };
    throw new GeometryError(`has no finite value at t = ${t}, x = ${x}, y = ${y}, z = ${z}`, 'formula');
  },
});
