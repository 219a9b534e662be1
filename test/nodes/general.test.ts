import { describe, expect, it } from 'vitest';
import { basicNodes } from '../../nodes/basic/index.ts';
import { listNodes } from '../../nodes/list/index.ts';
import { mathNodes } from '../../nodes/math/index.ts';
import { parseFormula } from '../../src/geometry/algebra/formula.ts';
import { seededRandom } from '../../src/geometry/algebra/random.ts';
import { multiplyVector } from '../../src/geometry/algebra/vector.ts';
import { GeometryError } from '../../src/geometry/errors.ts';
import { Executor } from '../../src/graph/executor.ts';
import { drawNode } from '../../src/graph/present.ts';
import { Registry } from '../../src/graph/registry.ts';
import { graphOf, runNode } from '../support/run.ts';

const nodes = [...basicNodes, ...mathNodes, ...listNodes];
const run = async (type, inputs) =>
  (
    await runNode(
      nodes.find((node) => node.type === type),
      inputs,
    )
  ).outputs;
const near = (values) => values.map((x) => expect.closeTo(x, 12));

describe('formulas', () => {
  it.each([
    ['-t^2', -9],
    ['2*t^2+1', 19],
    ['2^3^2', 512],
    ['2^-t', 0.125],
    ['2t^2', 18],
    ['2(t+1)', 8],
    ['1-t-1', -3],
    ['12/t/2', 2],
    ['-t**2', -9],
    ['mod(-1, t)', 2],
    ['cos(pi)', -1],
    ['1e2 − .5', 99.5],
    ['t -1', 2],
  ])('read %s as a mathematician does', (text, value) => {
    expect(parseFormula(text, ['t'])([3])).toBe(value);
  });

  it.each([
    ['constructor', /unknown name.*column 1/],
    ['1/2t', /two ways/],
    ['(t', /expected "\)" at the end/],
    ['2 3', /expected an operator/],
    ['', /expected a number/],
    ['('.repeat(500), /limit of 100 on nesting/],
  ])('refuse case %# with the place and the cause', (text, message) => {
    expect(() => parseFormula(text, ['t'])).toThrow(message);
  });

  it('give a number or a named error for any text', () => {
    const { uniform } = seededRandom(1);
    const pieces = ['t', '1', '.', 'e', '(', ')', ',', '^', '-', '/', '*', 'sin', 'max', ' ', '"'];
    for (let trial = 0; trial < 5000; trial++) {
      const text = Array.from({ length: 1 + (trial % 8) }, () => pieces[Math.floor(uniform() * pieces.length)]).join(
        '',
      );
      let value;
      try {
        value = parseFormula(text, ['t'])([2]);
      } catch (error) {
        value = error;
      }
      expect(typeof value === 'number' || value instanceof GeometryError, text).toBe(true);
    }
  });
});

describe('general nodes', () => {
  it.each([
    ['list.range', { from: 1, to: 2, count: 3 }, { numbers: [1, 1.5, 2] }],
    [
      'list.item',
      {
        list: [
          [0, 1],
          [2, 3],
        ],
        index: -1,
      },
      { item: [2, 3] },
    ],
    ['list.slice', { list: [1, 2, 3, 4, 5], start: 1, step: 2 }, { list: [2, 4] }],
    ['list.sort', { list: ['a', 'b', 'c'], keys: [2, 3, 1] }, { list: ['c', 'a', 'b'] }],
    ['list.join', { first: [1], second: ['x'] }, { list: [1, 'x'] }],
    ['math.statistics', { numbers: [1, 2, 6] }, { min: 1, max: 6, mean: 3, sum: 9 }],
    [
      'points.parametric',
      { x: 't', y: 'a t^2', a: 2, from: 0, to: 2, count: 2 },
      {
        points: [
          [0, 0],
          [2, 8],
        ],
        parameters: [0, 2],
      },
    ],
    ['vector.between', { start: [1, 1], end: [4, 5] }, { vector: [3, 4], distance: 5 }],
    ['plane.throughPoints', { a: [0, 0, 2], b: [1, 0, 2], c: [0, 1, 2] }, { plane: [0, 0, 1, -2] }],
  ])('%s', async (type, inputs, outputs) => {
    expect(await run(type, inputs)).toEqual(outputs);
  });

  it('paints a list item by item', async () => {
    const registry = new Registry(nodes);
    const executor = new Executor(registry);
    const inputs = { geometry: { from: 'p.point' }, color: { from: 'c.color' } };
    const graph = graphOf({
      p: { type: 'point.fromCoordinates', inputs: { x: [1, 2, 3] } },
      c: { type: 'color.fromHsl', inputs: { hue: [0, 180, -120], saturation: 1 } },
      paint: { type: 'color.paint', inputs },
    });
    const result = (await executor.run(graph)).get('paint');
    const { drawings } = drawNode(executor.plan.steps.get('paint'), result, registry, { center: [0, 0, 0], radius: 1 });
    expect(drawings.map(({ color }) => color)).toEqual(['#ff0000', '#00ffff', '#0000ff']);
  });

  it('adds repeatable noise of the stated size', async () => {
    const inputs = { points: Array.from({ length: 5000 }, () => [0, 0]), sigma: 0.5, seed: 9 };
    const { points } = await run('points.noise', inputs);
    expect(Math.hypot(...points.flat()) / 100).toBeCloseTo(0.5, 1);
    expect((await run('points.noise', inputs)).points).toEqual(points);
  });

  it('turns anticlockwise, mirrors, scales, and composes in the order given', async () => {
    const { transform: first } = await run('transform.rotate', { angle: 90, center: [1, 0] });
    const { transform: second } = await run('transform.mirror', { plane: [0, 2, 0, -6] });
    expect(multiplyVector((await run('transform.compose', { first, second })).transform, [2, 0, 7, 1])).toEqual(
      near([1, 5, 7, 1]),
    );
    expect(multiplyVector((await run('transform.scale', { center: [1, 1, 1] })).transform, [2, 1, 0, 1])).toEqual([
      3, 1, -1, 1,
    ]);
  });
});
