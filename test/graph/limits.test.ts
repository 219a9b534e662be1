import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/graph/limits.ts';
import { parseDocument } from '../../src/graph/load.ts';
import { graphOf, runGraph } from '../support/run.ts';

const keyed = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, entry(i)]));
const range = (count) => ({ type: 'list.range', inputs: { count } });

describe('past a limit, the refusal names it', () => {
  it('file size', () => {
    expect(() => parseDocument(new Uint8Array(LIMITS.fileSize + 1))).toThrow('limit on file size');
  });

  it.each([LIMITS.nesting, 1e6])('nesting, %i deep', (depth) => {
    const value = `${'['.repeat(depth)}1${']'.repeat(depth)}`;
    const text = `{"format":"rete-geometry","version":1,"nodes":{"n":{"type":"math.add","inputs":{"a":${value}}}}}`;
    expect(() => parseDocument(text)).toThrow('limit on nesting');
  });

  it('node count', async () => {
    const nodes = keyed(LIMITS.nodeCount + 1, () => ({ type: 'input.number' }));
    await expect(runGraph({ nodes })).rejects.toThrow('limit on node count');
  });

  it('subgraph depth', async () => {
    const depth = LIMITS.subgraphDepth + 1;
    const inner = (i) => ({ nodes: { inner: { type: i < depth ? `subgraph.n${i + 1}` : 'input.number' } } });
    const graph = graphOf({ outer: { type: 'subgraph.n0' } }, { subgraphs: keyed(depth + 1, inner) });
    await expect(runGraph(graph)).rejects.toThrow('limit on subgraph depth');
  });

  it('list length', async () => {
    const nodes = {
      many: range(LIMITS.listLength + 1),
      each: { type: 'math.add', inputs: { a: { from: 'many.numbers' } } },
    };
    await expect(runGraph({ nodes })).rejects.toThrow('limit on list length');
  });

  it('output size', async () => {
    await expect(runGraph({ nodes: { many: range(1e9) } })).rejects.toThrow('limit on output size');
  });
});
