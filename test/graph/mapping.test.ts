import { describe, expect, it } from 'vitest';
import { basicNodes } from '../../nodes/basic/index.ts';
import { listNodes } from '../../nodes/list/index.ts';
import { mathNodes } from '../../nodes/math/index.ts';
import { runGraph } from '../support/run.ts';

const run = (nodes) => runGraph({ nodes }, [...basicNodes, ...mathNodes, ...listNodes]);

describe('list mapping', () => {
  it('runs once for each item, in step, and nests', async () => {
    const { outputs, warnings } = await run({
      step: { type: 'math.add', inputs: { a: [1, 2, 3], b: [10, 20] } },
      nested: { type: 'math.add', inputs: { a: [[1, 2], [3]], b: 1 } },
      none: { type: 'math.add', inputs: { a: [] } },
    });
    expect(outputs).toEqual({ 'step.value': [11, 22, 23], 'nested.value': [[2, 3], [4]], 'none.value': [] });
    expect(warnings).toEqual([expect.stringMatching(/^step: the lists differ in length \(a has 3, b has 2\)/)]);
  });

  it('unpacks sequences, packs lists and widens on the way', async () => {
    const { outputs } = await run({
      t: { type: 'list.range', inputs: { from: 0, to: 2, count: 3 } },
      p: { type: 'point.fromCoordinates', inputs: { x: { from: 't.numbers' }, y: 5 } },
      v: { type: 'vector.scale', inputs: { vector: { from: 'p.point' }, factor: 2 } },
      all: { type: 'input.points', inputs: { points: { from: 'v.vector' } } },
      one: { type: 'input.point', inputs: { point: [7, 8, 9] } },
      both: { type: 'input.points', inputs: { points: { from: ['p.point', 'one.point'] } } },
    });
    expect(outputs['all.points']).toEqual([
      [0, 10],
      [2, 10],
      [4, 10],
    ]);
    expect(outputs['both.points']).toEqual([
      [0, 5, 0],
      [1, 5, 0],
      [2, 5, 0],
      [7, 8, 9],
    ]);
  });

  it('names the item, the input and the cause of a failure', async () => {
    await expect(run({ n: { type: 'math.divide', inputs: { b: [1, 0] } } })).rejects.toThrow(
      /n \(math.divide\): item 1: has no finite/,
    );
    await expect(
      run({
        n: {
          type: 'input.points',
          inputs: {
            points: [
              [0, 0],
              [1, 'x'],
            ],
          },
        },
      }),
    ).rejects.toThrow(/input points: expected an array of points.*found "x" at \[1\]\[1\]/);
    const late = {
      pick: { type: 'list.item', inputs: { list: ['word'] } },
      n: { type: 'math.add', inputs: { a: { from: 'pick.item' } } },
    };
    await expect(run(late)).rejects.toThrow(/input a: expected a finite number, but got text: word/);
  });

  it('refuses a result that is not finite', async () => {
    await expect(run({ n: { type: 'vector.scale', inputs: { vector: [1e300, 0], factor: 1e300 } } })).rejects.toThrow(
      /"vector" is not finite/,
    );
  });
});
