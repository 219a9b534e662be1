import { describe, expect, it } from 'vitest';
import { score, shorthand } from '../../editor/shell/search.ts';
import { builtinNodes } from '../../nodes/index.ts';
import { Registry } from '../../src/graph/registry.ts';

const { catalog } = new Registry(builtinNodes);
const best = (query) => catalog.data.nodes.reduce((a, b) => (score(b, query) > score(a, query) ? b : a));

describe('the node search', () => {
  it('puts each node first for its own type, and for its title', () => {
    for (const { type, title } of catalog.data.nodes)
      expect([best(type).type, best(title).title]).toEqual([type, title]);
  });

  it('ignores accents, and takes the starts of words in any order', () => {
    expect([best('bezier cu').type, best('fit shape').type]).toEqual(['curve.bezier', 'fit.shapePreserving']);
  });

  it.each([
    ['0.25', { value: 0.25, min: 0, max: 1 }],
    ['-30', { value: -30, min: -100, max: 100, step: 1 }],
    ['1.0<2<4', { value: 2, min: 1, max: 4 }],
    ['9<3', { value: 3, min: 3, max: 9, step: 1 }],
    ['1, -2', { point: [1, -2] }],
    ['= sin(t)', { formula: 'sin(t)' }],
    ...['', '=', '1<', '1,', '1e999', '1<2<3<4', 'sphere'].map((text) => [text, undefined]),
  ])('reads the shorthand "%s"', (text, inputs) => {
    expect(shorthand(text, catalog)?.fields.inputs).toEqual(inputs);
  });
});
