import { describe, expect, it } from 'vitest';
import { fromFragment, toFragment } from '../../src/graph/link.ts';
import { graphOf } from '../support/run.ts';

const graph = graphOf(
  { a: { type: 'other.thing', inputs: { x: [1, 2.5] } } },
  { title: 'Größe <b>', files: { 'd.csv': { text: '1,2\n' } } },
);

describe('links', () => {
  it('hold the whole graph in characters that need no escaping', async () => {
    const fragment = await toFragment(graph);
    expect(fragment).toMatch(/^#graph=[\w-]+$/);
    expect(await fromFragment(fragment)).toEqual(graph);
  });

  it('never give another graph when cut or altered', async () => {
    const fragment = await toFragment(graph);
    for (let i = 8; i < fragment.length - 1; i += 3) {
      await expect(fromFragment(fragment.slice(0, i))).rejects.toThrow(/damaged/);
      const altered = await fromFragment(`${fragment.slice(0, i)}A${fragment.slice(i + 1)}`).catch((error) => error);
      if (altered instanceof Error) expect(altered.name).toBe('GraphFileError');
      else expect(altered).toEqual(graph);
    }
  });

  it('are refused when they inflate past the limit', async () => {
    await expect(fromFragment(await toFragment({ ...graph, title: ' '.repeat(17 * 2 ** 20) }))).rejects.toThrow(
      /limit on inflated link size/,
    );
  });
});
