import loadHighs from 'highs';
import { seededRandom } from '../../src/geometry/algebra/index.ts';
import { MoveConditions } from '../../src/geometry/fit/move-conditions.ts';
import { fitAtParameters, normalEquations } from '../../src/geometry/fit/normal-equations.ts';
import { holdTurn } from '../../src/geometry/fit/shape-conditions.ts';
import { splineSpace } from '../../src/geometry/fit/spline.ts';
import { turnAt } from '../../src/geometry/fit/turns.ts';
import { multiplyEnvelope } from '../../src/geometry/qp/envelope.ts';
import { type BandedProgram, interiorPoint } from '../../src/geometry/qp/interior-point.ts';
import { agree, type Case, measure } from '../harness.ts';

/** The convex fit of a noisy spiral, in the moves from a convex reference, so that the origin is feasible. */
function convexFit(controlPoints: number): BandedProgram {
  const [spans, sigma] = [controlPoints - 3, 0.05];
  const parameters = Float64Array.from({ length: 10 * spans + 1 }, (_, i) => i / 10);
  const exact = Float64Array.from(
    [...parameters].flatMap((u) => [Math.cos(u / 30), Math.sin(u / 30), 0].map((x) => x * (30 + u / 1000))),
  );
  const samples = { coords: exact, parameters, weights: parameters.map(() => 0.1) };
  const reference = fitAtParameters(
    samples,
    splineSpace(
      2,
      false,
      Float64Array.from({ length: spans + 1 }, (_, i) => i),
    ),
    0,
  );
  const { normal } = seededRandom(1);
  const coords = exact.map((x, k) => (k % 3 < 2 ? x + sigma * normal() : 0));
  const { hessian, gradient } = normalEquations({ ...samples, coords }, reference, parameters, {
    sliding: 1,
    resolution: 0,
  });
  const moves = new MoveConditions(reference, sigma);
  for (let vertex = 1; vertex < controlPoints - 1; vertex++) holdTurn(moves, turnAt(reference, vertex, [0, 0, 1]));
  moves.conditions.softness.fill(0);
  return { hessian, gradient: gradient.map((g) => g / sigma), conditions: moves.conditions };
}

function inLpFormat({ hessian: { first, origin, values }, gradient, conditions }: BandedProgram): string {
  const term = (value: number, name: string) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} ${name}`;
  const squares: string[] = [];
  for (let i = 0; i < first.length; i++) {
    for (let j = first[i]; j <= i; j++) {
      const value = values[origin[i] + j];
      if (value !== 0) squares.push(i === j ? term(value, `x${i}^2`) : term(2 * value, `x${j} * x${i}`));
    }
  }
  const rows = conditions.bounds.map((bound, i) => {
    const start = conditions.starts[i];
    const columns = conditions.columns.slice(start, conditions.starts[i + 1]);
    return `c${i}: ${columns.map((j, k) => term(conditions.coefficients[start + k], `x${j}`)).join(' ')} >= ${bound}`;
  });
  const linear = Array.from(gradient, (g, j) => term(g, `x${j}`));
  const free = Array.from(gradient, (_, j) => `x${j} free`);
  return [
    'Minimize',
    'obj:',
    ...linear,
    '+ [',
    ...squares,
    '] / 2',
    'Subject To',
    ...rows,
    'Bounds',
    ...free,
    'End',
  ].join('\n');
}

const run: Case = async () => {
  const [program, large] = [convexFit(200), convexFit(10_000)];
  const ours = await measure(() => interiorPoint(program, 1e-9), { runs: 21, warmups: 20 });
  const [highs, text] = [await loadHighs(), inLpFormat(program)];
  const theirs = await measure(() => highs.solve(text), { runs: 3, warmups: 1 });
  const { x } = ours.answer;
  const product = new Float64Array(x.length);
  multiplyEnvelope(program.hessian, x, product);
  const objective = x.reduce((sum, xj, j) => sum + xj * (product[j] / 2 + program.gradient[j]), 0);
  agree('the objective', Math.abs(objective / theirs.answer.ObjectiveValue - 1), 1e-5);
  const scaled = await measure(() => interiorPoint(large, 1e-9), { runs: 3, warmups: 1 });
  agree('the residual at 10,000 control points', scaled.answer.error, 1e-9);
  return [
    {
      work: 'Banded QP with 200 control points',
      ours: ours.time,
      peer: { name: 'highs', value: theirs.time },
      target: { ratio: 15 },
      note: 'the objectives agree to 1e-5; the time of highs includes reading its LP text',
    },
    {
      work: 'Time for each control point at 10,000, over that at 200',
      ours: scaled.time / 50 / ours.time,
      unit: 'times',
      target: { atMost: 2 },
      note: `${scaled.answer.iterations} iterations against ${ours.answer.iterations}`,
    },
  ];
};

export default run;
