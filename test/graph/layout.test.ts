import { describe, expect, it } from 'vitest';
import { layOut } from '../../src/graph/layout.ts';

const fed = (sources) => ({
  type: 't',
  inputs: Object.fromEntries(Object.entries(sources).map(([port, id]) => [port, { from: `${id}.out` }])),
});
const LEVELS = { out: 20, upper: 50, lower: 80 };
const options = { sizeOf: () => [200, 100], socketAt: (_id, _node, _side, port) => LEVELS[port] };
const topsOf = (nodes) =>
  Object.fromEntries(Object.entries(layOut({ nodes }, options).nodes).map(([id, { position }]) => [id, position[1]]));

describe('the layout', () => {
  it('makes the wires of a chain level', () => {
    expect(topsOf({ a: fed({}), b: fed({ upper: 'a' }), c: fed({ lower: 'b' }) })).toEqual({ a: 90, b: 60, c: 0 });
  });

  it('orders sources like the inputs that they feed', () => {
    const { a, b } = topsOf({ a: fed({}), b: fed({}), c: fed({ lower: 'a', upper: 'b' }) });
    expect(a).toBeGreaterThan(b + 100);
  });

  it('keeps nodes out of the way of a wire that passes them', () => {
    const tops = topsOf({
      a: fed({}),
      b: fed({ upper: 'a' }),
      c: fed({ upper: 'b' }),
      d: fed({ upper: 'c', lower: 'a' }),
    });
    const ends = [tops.a + LEVELS.out, tops.d + LEVELS.lower];
    for (const top of [tops.b, tops.c]) expect(top > Math.max(...ends) || top + 100 < Math.min(...ends)).toBe(true);
  });
});
