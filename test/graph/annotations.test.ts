import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { annotationsOf, removeItems, withContents } from '../../src/graph/annotations.ts';
import { gapBetween } from '../../src/graph/box.ts';
import { copyFragment, pasteFragment } from '../../src/graph/fragment.ts';
import { layOutFramed } from '../../src/graph/framed-layout.ts';
import { graphOf } from '../support/run.ts';

const boxesOf = ({ nodes }) =>
  new Map(
    Object.entries(nodes).map(([id, { position }]) => [id, { x: position[0], y: position[1], width: 80, height: 60 }]),
  );
const only = (...keys) => ({ nodes: new Set(), annotations: new Set(keys) });

describe('frames and notes', () => {
  const frames = [
    { x: 0, y: 0, width: 600, height: 600 },
    { x: 100, y: 100, width: 300, height: 300 },
    { x: 700, y: 0, width: 300, height: 900 },
  ];
  const notes = [{ text: 'inner', x: 200, y: 200, width: 90, height: 40 }];

  it('keep what they hold through a layout, which overlaps no two nodes', () => {
    const node = fc.record({ x: fc.nat(1000), y: fc.nat(1000), from: fc.nat(15) });
    const keeps = (list) => {
      const nodes = list.map(({ x, y, from }) => ({
        type: 't',
        position: [x, y],
        inputs: { in: { from: `${from}.out` } },
      }));
      const before = graphOf({ ...nodes }, { frames, notes });
      const after = layOutFramed(before, boxesOf(before));
      for (const key of annotationsOf(before).keys())
        expect(withContents(after, boxesOf(after), only(key))).toEqual(
          withContents(before, boxesOf(before), only(key)),
        );
      const boxes = [...boxesOf(after).values(), ...after.notes];
      for (const [i, box] of boxes.entries())
        for (const other of boxes.slice(i + 1)) expect(gapBetween(box, other)).toBeGreaterThan(0);
    };
    fc.assert(fc.property(fc.array(node, { maxLength: 15 }), keeps), { seed: 3 });
  });

  it('are laid out along the wires that cross them', () => {
    const nodes = {
      last: { type: 't', position: [150, 150], inputs: { in: { from: 'first.out' } } },
      first: { type: 't', position: [750, 150] },
    };
    const graph = graphOf(nodes, { frames });
    const [outer, , source] = layOutFramed(graph, boxesOf(graph)).frames;
    expect(source.x + source.width).toBeLessThan(outer.x);
  });

  it('are pasted and removed beside entries of an unknown shape, which stay', () => {
    const graph = graphOf({}, { notes: [null, ...notes, [1]] });
    const { document, annotations } = pasteFragment(graph, copyFragment(graph, graph, [], new Set(['notes/1'])));
    expect(annotations).toEqual(['notes/3']);
    expect(removeItems(document, only('notes/1')).notes).toEqual([null, [1], notes[0]]);
  });
});
