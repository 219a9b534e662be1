import { GeometryError } from '../../src/geometry/errors.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';

function operation(
  name: string,
  title: string,
  help: string,
  keywords: string[],
  apply: (a: number, b: number) => number,
) {
  return defineNode({
    type: `math.${name}`,
    title,
    help,
    keywords: ['arithmetic', ...keywords],
    inputs: { a: { socket: numberSocket, default: 1 }, b: { socket: numberSocket, default: 2 } },
    outputs: { value: { socket: numberSocket } },
    run({ a, b }) {
      const value = apply(a, b);
      if (Number.isFinite(value)) return { value };
      throw new GeometryError(`has no finite value for a = ${a} and b = ${b}`);
    },
  });
}

export const sum = operation('add', 'Add', 'The sum $a + b$.', ['plus', 'sum'], (a, b) => a + b);
export const difference = operation('subtract', 'Subtract', 'The difference $a - b$.', ['minus'], (a, b) => a - b);
export const product = operation('multiply', 'Multiply', 'The product $a b$.', ['times'], (a, b) => a * b);
export const quotient = operation('divide', 'Divide', 'The quotient $a / b$.', ['ratio'], (a, b) => a / b);
export const power = operation('power', 'Power', 'The power $a^b$.', ['exponent', 'root'], (a, b) => a ** b);
