import { Executor } from '../../src/graph/executor.ts';
import { defineNode } from '../../src/graph/node.ts';
import { Registry } from '../../src/graph/registry.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';

/** `test.sum` adds a and b up to a cap, fails below zero, and notes its tag in `runs` each time that it runs. */
export function countingNode() {
  const runs = [];
  const node = defineNode({
    type: 'test.sum',
    title: 'Sum',
    help: 'Adds.',
    inputs: {
      a: { socket: numberSocket, default: 0, min: 0 },
      b: { socket: numberSocket, default: 0 },
      cap: { socket: numberSocket, default: 1e300 },
      tag: { socket: textSocket, default: '' },
    },
    outputs: { value: { socket: numberSocket } },
    run({ a, b, cap, tag }) {
      runs.push(tag);
      return { value: Math.min(a + b, cap) };
    },
  });
  return { node, runs };
}

export function countingExecutor() {
  const { node, runs } = countingNode();
  const registry = new Registry([node]);
  return { executor: new Executor(registry), registry, runs };
}

export const from = (id) => ({ from: `${id}.value` });
export const sum = (tag, inputs = {}) => ({ type: 'test.sum', inputs: { tag, ...inputs } });
