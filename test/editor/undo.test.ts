import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxesOf } from '../../editor/canvas/arrange.ts';
import * as actions from '../../editor/shell/actions.ts';
import { changeId } from '../../editor/state/rename.ts';
import { Workbench } from '../../editor/state/workbench.ts';
import { builtinNodes } from '../../nodes/index.ts';
import { annotationsOf } from '../../src/graph/annotations.ts';
import { edgesOf } from '../../src/graph/document.ts';
import { connect, disconnect, freshId, putNode } from '../../src/graph/edits.ts';
import { parseDocument } from '../../src/graph/load.ts';
import { localConnection } from '../../src/graph/local-connection.ts';
import { Registry } from '../../src/graph/registry.ts';
import { graphOf } from '../support/run.ts';

const registry = new Registry(builtinNodes.filter(({ type }) => /^(math\.formula|graph\.)/.test(type)));
const formula = (inputs, x) => ({ type: 'math.formula', inputs: { formula: 'x+2*y+t', ...inputs }, position: [x, 0] });
const START = graphOf({
  a: formula({}, 0),
  b: formula({ x: { from: 'a.value' } }, 300),
  c: formula({ x: { from: 'a.value' }, y: { from: 'b.value' } }, 600),
});

const among = (items, n) => [...items].at(n % ([...items].length || 1));
const nodeAt = ({ graph }, n) => among(Object.keys(graph.nodes), n);
const shellOf = (workbench) => ({
  workbench,
  canvas: { boxes: boxesOf(workbench), fit() {}, write() {}, reveal() {}, roomFor: (box) => box },
});

const resultsOf = (w) => Object.keys(w.graph.nodes).map((id) => [id, w.report(id).status, w.report(id).summaries]);

/** Each is one thing that a user does, to the selection where it needs one. */
const EDITS = {
  add: (w, n) => w.edit((graph) => putNode(graph, freshId(graph, 'formula'), formula({ t: n }, 10 * n))),
  drag(w, n) {
    const gesture = {};
    for (const value of [1, 2, 3]) w.setInput(nodeAt(w, n), 't', n + value, { gesture });
  },
  wire(w, n) {
    const edge = {
      from: { node: nodeAt(w, n), port: 'value' },
      to: { node: nodeAt(w, n >> 2), port: among('xy', n >> 4) },
    };
    if (!w.plugin.refusal(edge)) w.edit((graph) => connect(graph, edge));
  },
  cutWire: (w, n) => edgesOf(w.graph).length > 0 && w.edit((graph) => disconnect(graph, among(edgesOf(graph), n))),
  move: (w, n) => actions.moveSelection(w, n, -n),
  delete: actions.deleteSelection,
  dissolve: actions.dissolveSelection,
  bypass: (w) => actions.toggleFlag(w, 'bypassed'),
  duplicate: (w) => actions.duplicate(shellOf(w)),
  paste: (w, n) => actions.paste(w, parseDocument(actions.copySelection(w)), [n, n]),
  collapse: actions.collapseSelection,
  expand: actions.expandSelection,
  enter: (w) => w.enter(w.plugin.path.length > 0 ? [] : Object.keys(w.graph.nodes).filter((id) => id === 'group')),
  rename: (w, n) => changeId(w, nodeAt(w, n), `n${n}`),
  frame: (w) => actions.frameSelection(shellOf(w)),
  note: (w, n) => actions.addNote(shellOf(w), [n, 0]),
  layOut: (w) => actions.layOutAll(shellOf(w)),
};

describe('undo', () => {
  it('takes back any sequence of edits one by one, and redo repeats it', async () => {
    const workbench = await Workbench.start(localConnection(registry));
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(255)), {
      minLength: 10,
      maxLength: 25,
    });
    const done = new Set();
    const undoes = async (edits) => {
      workbench.open(START);
      const texts = [workbench.plugin.export()];
      for (const [name, n] of edits) {
        const before = workbench.document;
        const some = (keys) => [...keys].filter((_, i) => (n >> (i % 8)) & 1);
        workbench.select(
          [nodeAt(workbench, n) ?? [], some(Object.keys(workbench.graph.nodes))].flat(),
          some(annotationsOf(workbench.graph).keys()),
        );
        try {
          if (workbench.selection.size > 0 || name === 'add') EDITS[name](workbench, n);
        } catch (error) {
          // A refusal is a plain error, and changes nothing.
          expect([error.constructor, workbench.document]).toEqual([Error, before]);
        }
        if (workbench.document === before) continue;
        texts.push(workbench.plugin.export());
        done.add(name);
      }
      for (const text of texts.toReversed()) {
        expect(workbench.plugin.export()).toBe(text);
        workbench.undo();
      }
      expect([workbench.document, workbench.canUndo]).toEqual([START, false]);
      for (const text of texts.slice(1)) {
        workbench.redo();
        expect(workbench.plugin.export()).toBe(text);
      }
      workbench.enter([]);
      await workbench.plugin.settled();
      expect(
        workbench.editor
          .getNodes()
          .map(({ id }) => id)
          .sort(),
      ).toEqual(Object.keys(workbench.graph.nodes).sort());
      const afresh = await Workbench.start(localConnection(registry));
      afresh.open(workbench.document);
      await afresh.plugin.settled();
      expect(resultsOf(workbench)).toEqual(resultsOf(afresh));
    };
    await fc.assert(fc.asyncProperty(steps, undoes), { seed: 7, numRuns: 80 });
    expect(Object.keys(EDITS).filter((name) => !done.has(name))).toEqual(['enter']);
    workbench.dispose();
  });
});
