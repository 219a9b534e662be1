import { describe, expect, it, vi } from 'vitest';
import { setInput } from '../../src/graph/edits.ts';
import { Engine } from '../../src/graph/engine.ts';
import { localConnection } from '../../src/graph/local-connection.ts';
import { defineNode } from '../../src/graph/node.ts';
import { Registry } from '../../src/graph/registry.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { countingNode, from, sum } from '../support/counting.ts';
import { graphOf } from '../support/run.ts';

const stuck = defineNode({
  type: 'test.stuck',
  title: 'Stuck',
  help: 'Never returns for a value of 1.',
  inputs: { value: { socket: numberSocket } },
  outputs: { value: { socket: numberSocket } },
  run: ({ value }) => (value === 1 ? new Promise(() => undefined) : { value }),
});
const graph = graphOf({
  a: sum('a', { a: 1 }),
  s: { type: 'test.stuck', inputs: { value: from('a') } },
  b: sum('b', { a: from('s') }),
  c: sum('c'),
});

async function stuckEngine() {
  const connect = localConnection(new Registry([stuck, countingNode().node]));
  const crashes = [];
  const engine = new Engine((receive, crash) => crashes.push(crash) && connect(receive, crash), { patience: 0 });
  engine.update(graph);
  await vi.waitFor(() => expect(engine.activity?.id).toBe('s'), 30_000);
  const statuses = async () => {
    await engine.settled();
    return [...'asbc'].map((id) => engine.reports.get(id).status);
  };
  return { engine, crashes, statuses };
}

describe('the engine', () => {
  it('cancels a stuck node, finishes the rest, and runs it again after an edit', async () => {
    const { engine, statuses } = await stuckEngine();
    expect(engine.cancel()).toBe('s');
    expect(await statuses()).toEqual(['ok', 'cancelled', 'blocked', 'ok']);
    engine.update(setInput(graph, 'a', 'a', 2));
    expect(await statuses()).toEqual(['ok', 'ok', 'ok', 'ok']);
  });

  it('abandons a slow node whose inputs were edited', async () => {
    const { engine, statuses } = await stuckEngine();
    engine.update(setInput(graph, 'a', 'a', 2));
    expect(await statuses()).toEqual(['ok', 'ok', 'ok', 'ok']);
    expect((await engine.inspect('b')).outputs.value.json).toBe(2);
  });

  it('restarts after a crash, and blames the node that was running', async () => {
    const { engine, crashes, statuses } = await stuckEngine();
    crashes[0]('out of memory');
    expect(await statuses()).toEqual(['ok', 'cancelled', 'blocked', 'ok']);
    expect(engine.reports.get('s').error.message).toBe('crashed the worker: out of memory');
  });

  it('gives up on a worker that never starts, and says why', async () => {
    const engine = new Engine((_receive, crash) => {
      queueMicrotask(() => crash('its script did not load'));
      return { send: () => undefined, close: () => undefined };
    });
    await expect(engine.catalog).rejects.toThrow('the worker keeps failing: its script did not load');
  });
});
