import { solveQuadraticProgram } from '../../src/geometry/qp/solve.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { matrixSocket } from '../../src/graph/sockets/matrix.ts';

export const solve = defineNode({
  type: 'qp.solve',
  title: 'Quadratic program',
  help: `Minimizes a convex quadratic function under linear conditions.

The function is $\\tfrac12 x^T H x + g^T x$. A row \`[a₁, …, aₙ, b]\` stands for $a \\cdot x + b \\ge 0$ among the inequalities and $a \\cdot x + b = 0$ among the equalities, as for a half-space and a plane. A program that is infeasible or unbounded is an error that says which.

The solver is the interior-point method behind the fitting nodes, and is fastest when the Hessian and the rows are banded.`,
  keywords: ['QP', 'optimize', 'minimize', 'linear program', 'interior point'],
  inputs: {
    hessian: {
      socket: matrixSocket,
      default: [
        [2, 0],
        [0, 2],
      ],
      help: 'H: symmetric, with no negative eigenvalue',
    },
    gradient: { socket: numbersSocket, default: [-2, -4], help: 'g: the gradient at the origin' },
    inequalities: { socket: matrixSocket, optional: true, help: 'rows [a₁, …, aₙ, b] with a·x + b ≥ 0' },
    equalities: { socket: matrixSocket, optional: true, help: 'rows [a₁, …, aₙ, b] with a·x + b = 0' },
  },
  outputs: {
    solution: { socket: numbersSocket },
    objective: { socket: numberSocket, help: 'the least value of the function' },
    violation: { socket: numberSocket, help: 'the most by which the solution misses a row' },
    iterations: { socket: numberSocket },
  },
  run: solveQuadraticProgram,
});
