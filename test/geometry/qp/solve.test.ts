import quadprog from 'quadprog';
import { describe, expect, it } from 'vitest';
import { dot, identity, multiplyMatrices, seededRandom, transpose } from '../../../src/geometry/algebra/index.ts';
import { solveQuadraticProgram } from '../../../src/geometry/qp/index.ts';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A strictly convex program whose rows hold at a random point. */
function randomProgram(seed) {
  const { normal, uniform } = seededRandom(seed);
  const size = 2 + Math.floor(12 * uniform());
  const root = times(size + 2, () => times(size, normal));
  const inside = times(size, normal);
  const row = (slack) => {
    const a = times(size, normal);
    return [...a, slack - dot(a, inside)];
  };
  return {
    hessian: multiplyMatrices(transpose(root), root),
    gradient: times(size, () => 10 * normal()),
    inequalities: times(1 + Math.floor(3 * size * uniform()), () => row(uniform())),
    equalities: times(Math.floor((size / 2) * uniform()), () => row(0)),
  };
}

function byQuadprog({ hessian, gradient, inequalities, equalities }) {
  const fromOne = (list) => [undefined, ...list];
  const rows = [...equalities, ...inequalities];
  const { solution, value } = quadprog.solveQP(
    fromOne(hessian.map(fromOne)),
    fromOne(gradient.map((g) => -g)),
    fromOne(gradient.map((_, j) => fromOne(rows.map((row) => row[j])))),
    fromOne(rows.map((row) => -row.at(-1))),
    equalities.length,
  );
  return { solution: solution.slice(1), objective: value[1] };
}

function expectNear(found, wanted, bound) {
  for (const [j, x] of wanted.entries()) expect(Math.abs(found[j] - x)).toBeLessThan(bound);
}

describe('a quadratic program', () => {
  it('has the solution that an active-set solver finds', () => {
    for (let seed = 0; seed < 300; seed++) {
      const program = randomProgram(seed);
      const [ours, theirs] = [solveQuadraticProgram(program), byQuadprog(program)];
      expectNear(ours.solution, theirs.solution, 1e-7);
      expect(ours.objective).toBeCloseTo(theirs.objective, 6);
      expect(ours.violation).toBeLessThan(1e-9);
    }
  });

  it.each([1e-6, 1e6])('has the same solution in units of %d', (unit) => {
    for (let seed = 0; seed < 50; seed++) {
      const program = randomProgram(seed);
      const rescale = (rows) => rows.map((row) => row.with(-1, row.at(-1) * unit));
      const { solution } = solveQuadraticProgram({
        hessian: program.hessian.map((row) => row.map((entry) => 1e5 * entry)),
        gradient: program.gradient.map((g) => 1e5 * g * unit),
        inequalities: rescale(program.inequalities),
        equalities: rescale(program.equalities),
      });
      expectNear(
        solution.map((x) => x / unit),
        byQuadprog(program).solution,
        1e-7,
      );
    }
  });

  it.each([1, 1e-3, 1e-6])('tells a conflict of %d from a gap of that width', (gap) => {
    for (let seed = 0; seed < 40; seed++) {
      const program = randomProgram(seed);
      const best = solveQuadraticProgram(program).solution;
      const a = program.gradient.map((g) => g / 10);
      const slab = (width) => ({
        ...program,
        inequalities: [...program.inequalities, [...a, -dot(a, best)], [...a.map((x) => -x), dot(a, best) + width]],
      });
      expect(() => solveQuadraticProgram(slab(-gap))).toThrow(/infeasible/);
      expectNear(solveQuadraticProgram(slab(gap)).solution, [...best], 1e-5);
    }
  });

  it('accepts repeated equalities and refuses contradictory ones', () => {
    const program = { hessian: identity(2), gradient: [0, 0] };
    expectNear(
      solveQuadraticProgram({
        ...program,
        equalities: [
          [1, 1, -2],
          [2, 2, -4],
        ],
      }).solution,
      [1, 1],
      1e-9,
    );
    expect(() =>
      solveQuadraticProgram({
        ...program,
        equalities: [
          [1, 1, -2],
          [1, 1, -3],
        ],
      }),
    ).toThrow(/infeasible.* by 0.5/);
    expect(() => solveQuadraticProgram({ ...program, inequalities: [[0, 0, -1]] })).toThrow(/infeasible/);
  });

  it('solves a linear program, also beside a very distant bound', () => {
    const inequalities = [
      [1, 0, 0],
      [0, 1, 0],
      [-1, -2, 4],
      [-3, -1, 6],
      [-1, 0, 1e9],
    ];
    const { solution } = solveQuadraticProgram({
      hessian: [
        [0, 0],
        [0, 0],
      ],
      gradient: [-1, -1],
      inequalities,
    });
    expectNear(solution, [1.6, 1.2], 1e-9);
  });

  it('reports an unbounded program with its direction', () => {
    const valley = {
      hessian: [
        [1, -1],
        [-1, 1],
      ],
      gradient: [-1, 0],
    };
    expect(() => solveQuadraticProgram(valley)).toThrow(/unbounded.*\(1, 1\)/);
    expect(() => solveQuadraticProgram({ ...valley, inequalities: [[1, 0, 0]] })).toThrow(/unbounded/);
    expectNear(solveQuadraticProgram({ ...valley, inequalities: [[0, -1, 5]] }).solution, [6, 5], 1e-8);
    expect(() => solveQuadraticProgram({ hessian: [[0]], gradient: [1e-9] })).toThrow(/unbounded/);
    const faint = {
      hessian: [
        [1, 0],
        [0, 0],
      ],
      gradient: [1, 1e-7],
    };
    expect(() => solveQuadraticProgram(faint)).toThrow(/unbounded.*\(0, -1\)/);
  });

  it('finds a distant minimum instead of calling it unbounded', () => {
    const { solution } = solveQuadraticProgram({
      hessian: [
        [1, 0],
        [0, 1e-9],
      ],
      gradient: [0, -1],
      inequalities: [[1, 0, -1]],
    });
    expectNear([solution[0], solution[1] / 1e9], [1, 1], 1e-6);
  });

  it('solves a cyclic band', () => {
    const size = 60;
    const ring = (i, stencil) => times(size, (j) => stencil[(j - i + size + 1) % size] ?? 0);
    const program = {
      hessian: times(size, (i) => ring(i, [1, 4, 1])),
      gradient: times(size, (i) => 5 * Math.sin(i)),
      inequalities: times(size, (i) => [...ring(i, [1, -2, 1]), 0.3]),
      equalities: [],
    };
    expectNear(solveQuadraticProgram(program).solution, byQuadprog(program).solution, 1e-7);
  });

  it('refuses matrices that are not convex, symmetric or of matching size', () => {
    const solve = (fields) => () => solveQuadraticProgram({ hessian: identity(2), gradient: [0, 0], ...fields });
    expect(
      solve({
        hessian: [
          [1, 2],
          [2, 1],
        ],
      }),
    ).toThrow(/negative eigenvalue/);
    expect(
      solve({
        hessian: [
          [1, 1],
          [0, 1],
        ],
      }),
    ).toThrow(/not symmetric/);
    expect(solve({ gradient: [1] })).toThrow(/1 number, but the Hessian has 2 rows/);
    expect(solve({ inequalities: [[1, 1]] })).toThrow(/row 0 has 2 entries, not 3/);
  });
});
