import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtinNodes } from '../../nodes/index.ts';
import { collapse, expand } from '../../src/graph/collapse.ts';
import { copyFragment, pasteFragment } from '../../src/graph/fragment.ts';
import { Registry } from '../../src/graph/registry.ts';
import { graphOf, runGraph } from '../support/run.ts';

const { catalog } = new Registry(builtinNodes);
const formula = (text, x, y = x) => ({
  type: 'math.formula',
  inputs: { formula: text, x: { from: `${x}.value` }, y: { from: `${y}.value` } },
});
const diamond = graphOf({
  a: { type: 'input.number', inputs: { value: 3 } },
  b: formula('x^2', 'a'),
  c: formula('x+1', 'a'),
  d: formula('x-y', 'b', 'c'),
  e: formula('10*x+y', 'd', 'b'),
  end: formula('x', 'e'),
});
const result = async (document, address = 'end.value') => (await runGraph(document)).outputs[address];

describe('collapsing to a subgraph', () => {
  it('keeps the result for any selection that it accepts, and so does expanding', async () => {
    const keepsResult = async (ids) => {
      let collapsed;
      try {
        collapsed = collapse(diamond, catalog, ids);
      } catch (error) {
        return void expect(error.message).toMatch(/lies between/);
      }
      expect(await result(collapsed.document)).toBe(59);
      expect(expand(collapsed.document, collapsed.id).document.nodes).toEqual(diamond.nodes);
    };
    await fc.assert(fc.asyncProperty(fc.subarray([...'abcde'], { minLength: 1 }), keepsResult), { seed: 1 });
  });

  it('names the node that would close a cycle', () => {
    expect(() => collapse(diamond, catalog, ['a', 'b', 'd'])).toThrow('"c" lies between');
  });

  it('gives the outputs of final nodes as ports, and nests', async () => {
    const { document } = collapse(diamond, catalog, ['d', 'e', 'end']);
    const nested = collapse(document, catalog.forDocument(document), ['d', 'e'], 'group');
    expect(await result(nested.document, 'group.value')).toBe(59);
  });
});

describe('pasting a fragment', () => {
  it('keeps inner wires, and outer ones only for a duplicate', () => {
    const fragment = copyFragment(diamond, diamond, ['b', 'd']);
    const { inputs } = pasteFragment(diamond, fragment).document.nodes.d2;
    expect(inputs).toEqual({ formula: 'x-y', x: { from: 'b2.value' } });
    expect(pasteFragment(diamond, fragment, { keepFeeds: true }).document.nodes.d2.inputs.y).toEqual({
      from: 'c.value',
    });
  });

  it('renames a subgraph that clashes, and shares one that is the same', async () => {
    const first = collapse(diamond, catalog, ['a', 'b', 'c', 'd']).document;
    const second = collapse(diamond, catalog, ['a']).document;
    const fragment = copyFragment(first, first, Object.keys(first.nodes));
    expect(Object.keys(pasteFragment(first, fragment).document.subgraphs)).toEqual(['group']);
    const { outputs } = await runGraph(pasteFragment(second, fragment).document);
    expect([outputs['end.value'], outputs['end2.value']]).toEqual([59, 59]);
  });

  it('carries only the files in use, and overwrites none', () => {
    const reading = (text) =>
      graphOf(
        { read: { type: 'file.points', inputs: { file: 'a.csv' } } },
        { files: { 'a.csv': { text }, [`${text}.csv`]: { text } } },
      );
    const { document } = pasteFragment(reading('1'), copyFragment(reading('2'), reading('2'), ['read']));
    expect(document.files).toEqual({ 'a.csv': { text: '1' }, '1.csv': { text: '1' }, 'a-2.csv': { text: '2' } });
    expect(document.nodes.read2.inputs.file).toBe('a-2.csv');
  });
});
