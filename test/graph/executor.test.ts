import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/geometry/algebra/random.ts';
import { putNode, removeNodes, setInput, updateNode } from '../../src/graph/edits.ts';
import { Executor } from '../../src/graph/executor.ts';
import { countingExecutor, from, sum } from '../support/counting.ts';
import { graphOf } from '../support/run.ts';

const numberAt = (results, id) => results.get(id).outputs.value.data;

describe('the executor', () => {
  it('reruns only what lies below an edit in a 10,000-node chain, once each', async () => {
    const { executor, runs } = countingExecutor();
    const ids = Array.from({ length: 10_000 }, (_, i) => `n${i}`);
    const nodes = ids.map((id, i) => [id, sum(id, i === 0 ? { b: 1 } : { a: from(ids[i - 1]), b: 1 })]);
    const graph = graphOf(Object.fromEntries(nodes.reverse()));
    expect(numberAt(await executor.run(graph), 'n9999')).toBe(10_000);
    expect(runs.splice(0)).toEqual(ids);
    expect(numberAt(await executor.run(setInput(graph, 'n6000', 'b', 2)), 'n9999')).toBe(10_001);
    expect(runs).toEqual(ids.slice(6000));
  });

  it('runs each node of a 30-level diamond lattice once', async () => {
    const { executor, runs } = countingExecutor();
    const nodes = { l0: sum('l0', { a: 1 }), r0: sum('r0', { a: 1 }) };
    for (let i = 1; i <= 30; i++) {
      for (const id of [`l${i}`, `r${i}`]) nodes[id] = sum(id, { a: from(`l${i - 1}`), b: from(`r${i - 1}`) });
    }
    const graph = graphOf(nodes);
    expect(numberAt(await executor.run(graph), 'l30')).toBe(2 ** 30);
    runs.length = 0;
    expect(numberAt(await executor.run(setInput(graph, 'l0', 'a', 3)), 'r30')).toBe(2 ** 31);
    expect(runs.toSorted()).toEqual(
      Object.keys(nodes)
        .filter((id) => id !== 'r0')
        .sort(),
    );
  });

  it('stops where an output is unchanged, and runs nothing for a move', async () => {
    const { executor, runs } = countingExecutor();
    let graph = graphOf({
      a: sum('a', { a: 5 }),
      b: sum('b', { a: from('a'), cap: 2 }),
      c: sum('c', { a: from('b') }),
    });
    await executor.run(graph);
    runs.length = 0;
    graph = setInput(graph, 'a', 'a', 6);
    await executor.run(graph);
    await executor.run(updateNode(graph, 'a', { position: [1, 2] }));
    expect(runs).toEqual(['a', 'b']);
  });

  it('blocks the descendants of a failure, leaves other branches alone, and recovers', async () => {
    const { executor } = countingExecutor();
    const graph = graphOf({
      a: sum('a', { a: -1 }),
      b: sum('b', { a: from('a') }),
      c: sum('c', { a: from('b') }),
      d: sum('d'),
    });
    const results = await executor.run(graph);
    expect(results.get('a')).toMatchObject({
      status: 'error',
      error: { input: 'a', message: 'must be at least 0, but is -1' },
    });
    expect(results.get('c')).toMatchObject({ status: 'blocked', blockedBy: 'a' });
    expect(results.get('d').status).toBe('ok');
    expect(numberAt(await executor.run(setInput(graph, 'a', 'a', 4)), 'c')).toBe(4);
  });

  it('names cycles, unknown types, missing ports and stray inputs, and runs the rest', async () => {
    const results = await countingExecutor().executor.run(
      graphOf({
        x: sum('x', { a: from('y') }),
        y: sum('y', { a: from('x') }),
        after: sum('after', { a: from('y') }),
        alien: { type: 'other.thing' },
        loose: sum('loose', { a: { from: 'constructor.nope' } }),
        constructor: sum('constructor', { a: 2, typo: 1 }),
      }),
    );
    expect(results.get('x').error.message).toBe('is on a cycle through x, y');
    expect(results.get('after').status).toBe('blocked');
    expect(results.get('alien').error.message).toBe('unknown node type "other.thing"');
    expect(results.get('loose').error).toEqual({
      input: 'a',
      message: '"constructor" has no output "nope" (it has: value)',
    });
    expect(results.get('constructor').warnings[0]).toMatch(/no input "typo"/);
    expect(numberAt(results, 'constructor')).toBe(2);
  });

  it('hands on the input of a bypassed node', async () => {
    const graph = graphOf({ a: { ...sum('a', { a: 3, b: 4 }), bypassed: true }, b: sum('b', { a: from('a'), b: 1 }) });
    expect(numberAt(await countingExecutor().executor.run(graph), 'b')).toBe(4);
  });

  it('runs subgraphs with their defaults, and refuses one that holds itself', async () => {
    const double = {
      nodes: {
        x: { type: 'graph.input', inputs: { value: 10 } },
        twice: sum('twice', { a: from('x'), b: from('x') }),
        value: { type: 'graph.output', inputs: { value: from('twice') } },
      },
    };
    const loop = { nodes: { again: { type: 'subgraph.loop' } } };
    const nodes = {
      p: { type: 'subgraph.double' },
      q: { type: 'subgraph.double', inputs: { x: from('p') } },
      r: { type: 'subgraph.loop' },
    };
    const results = await countingExecutor().executor.run(graphOf(nodes, { subgraphs: { double, loop } }));
    expect(numberAt(results, 'q')).toBe(40);
    expect(results.get('r/again').error.message).toBe('the subgraph "loop" is inside itself');
  });

  it('refuses subgraphs that multiply past the limit on node count', async () => {
    const level = (i) => ({
      nodes: Object.fromEntries([...'abcdefghij'].map((id) => [id, { type: `subgraph.s${i + 1}` }])),
    });
    const subgraphs = Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`s${i}`, level(i)]));
    const graph = graphOf({ top: { type: 'subgraph.s0' } }, { subgraphs });
    await expect(countingExecutor().executor.run(graph)).rejects.toThrow(/limit on node count/);
  });

  it('gives the same results after random edits as from scratch', async () => {
    const { uniform } = seededRandom(7);
    const pick = (items) => items[Math.floor(uniform() * items.length)];
    const { executor, registry } = countingExecutor();
    const outcome = (results) =>
      Object.fromEntries([...results].map(([id, { status, outputs, error }]) => [id, { status, outputs, error }]));
    let graph = graphOf({});
    for (let step = 0; step < 2000; step++) {
      const id = pick([...'abcdefgh']);
      const edits = [
        () => setInput(graph, id, pick(['a', 'b', 'cap']), pick([-1, 0, 1, 2, [1, 2], undefined])),
        () => setInput(graph, id, pick(['a', 'b']), from(pick([...'abcdefgh']))),
        () => updateNode(graph, id, { bypassed: uniform() < 0.3 }),
        () => removeNodes(graph, uniform() < 0.3 ? [id] : []),
      ];
      graph = graph.nodes[id] ? pick(edits)() : putNode(graph, id, sum(id));
      expect(outcome(await executor.run(graph))).toEqual(outcome(await new Executor(registry).run(graph)));
    }
  });
});
