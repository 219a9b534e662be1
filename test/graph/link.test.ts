import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromFragment, toFragment } from '../../src/graph/link.ts';
import { parseDocument } from '../../src/graph/load.ts';
import { serializeDocument } from '../../src/graph/save.ts';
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

  it('carry any text and any JSON unchanged', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), fc.json({ maxDepth: 4 }), async (title, json) => {
        const document = JSON.parse(JSON.stringify({ ...graph, title, extra: JSON.parse(json) }));
        expect(await fromFragment(await toFragment(document))).toEqual(document);
      }),
      { seed: 1, numRuns: 150 },
    ));

  it('give a graph or a named refusal, whatever they hold', () => {
    const linkTo = (content) => `#graph=${deflateSync(content).toString('base64url')}`;
    const field = fc.constantFrom('nodes', 'version', 'title', 'files', 'subgraphs', 'tutorial', '__proto__');
    const nodeField = fc.constantFrom('type', 'inputs', 'position', 'title', 'color', '__proto__');
    const value = fc.jsonValue({ maxDepth: 3 });
    const fragments = fc.oneof(
      fc.string({ unit: 'binary' }).map((text) => `#graph=${text}`),
      fc.uint8Array().map((bytes) => `#graph=eJ${Buffer.from(bytes).toString('base64url')}`),
      fc.uint8Array().map(linkTo),
      fc.json().map(linkTo),
      fc.tuple(field, value).map(([name, json]) => linkTo(JSON.stringify({ ...graph, [name]: json }))),
      fc
        .tuple(nodeField, value)
        .map(([name, json]) => linkTo(JSON.stringify({ ...graph, nodes: { a: { type: 'math.add', [name]: json } } }))),
      fc.constant(linkTo('['.repeat(1e5))),
    );
    return fc.assert(
      fc.asyncProperty(fragments, async (fragment) => {
        const outcome = await fromFragment(fragment).catch((error) => error);
        if (outcome instanceof Error) expect(outcome.name).toBe('GraphFileError');
        else expect(parseDocument(serializeDocument(outcome)).format).toBe('rete-geometry');
      }),
      { seed: 1, numRuns: 800 },
    );
  });

  it('are refused when they inflate past the limit', async () => {
    await expect(fromFragment(await toFragment({ ...graph, title: ' '.repeat(17 * 2 ** 20) }))).rejects.toThrow(
      /limit on inflated link size/,
    );
  });
});
