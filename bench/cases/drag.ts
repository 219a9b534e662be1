import { slideOn } from '../../editor/viewport/slide.ts';
import { builtinNodes } from '../../nodes/index.ts';
import type { GraphDocument } from '../../src/graph/document.ts';
import { setInput } from '../../src/graph/edits.ts';
import { diffDocuments } from '../../src/graph/protocol.ts';
import { Registry } from '../../src/graph/registry.ts';
import { Service } from '../../src/graph/service.ts';
import { examples, tutorials } from '../../test/support/examples.ts';
import { type Case, measure, median, type Row } from '../harness.ts';

const FRAME = 16;
const registry = new Registry(builtinNodes);

/** What the editor's worker does for an edit: run, draw, and copy the reports for the page. */
function startWorker() {
  let finish: (reports) => void;
  let sent: GraphDocument | undefined;
  const reports = new Map();
  const service = new Service(registry, (response) => {
    for (const [id, report] of structuredClone(response).reports ?? []) reports.set(id, report);
    if (response.kind === 'finished') finish(reports);
  });
  return (document) =>
    new Promise<Map<string, never>>((resolve) => {
      finish = resolve;
      const options = { values: false, presentations: true };
      service.receive({ kind: 'run', patch: diffDocuments(sent, document), halted: new Map(), path: [], options });
      sent = document;
    });
}

const replaced = (json, [index, ...rest], change) =>
  index === undefined ? change(json) : json.with(index, replaced(json[index], rest, change));

/** Each slider that is set, and the middle handle of each input, as its value after a number of small moves. */
function* drags(document, reports) {
  for (const [id, node] of Object.entries(document.nodes)) {
    const ports = registry.catalog.forDocument(document).node(node.type).inputs;
    const literal = (input) => node.inputs?.[input] ?? ports[input]?.default;
    for (const [input, { slider, integer }] of Object.entries(ports)) {
      const value = literal(input);
      if (!slider || typeof value !== 'number') continue;
      const [low, high] = slider.map((end) => (typeof end === 'string' ? literal(end) : end));
      const notch = (node.type === 'input.slider' && literal('step')) || (integer ? 1 : (high - low) / 500);
      yield { id, input, after: (moves) => value + (value + 3 * notch > high ? -1 : 1) * notch * (moves % 4) };
    }
    const handles = reports.get(id)?.presentation?.handles ?? [];
    for (const input of new Set(handles.map((handle) => handle.input))) {
      const own = handles.filter((handle) => handle.input === input);
      const { kind, path, on } = own[own.length >> 1];
      const move = (moves) => (from) => {
        const wish = from.map((x, k) => x + (k < 2 ? 1e-3 * moves * (Math.hypot(...from) || 1) : 0));
        return on && kind === 'point' ? slideOn(on, from, wish, [0.6, 0.48, 0.64]) : wish;
      };
      yield { id, input, after: (moves) => replaced(literal(input), path, move(moves)) };
    }
  }
}

async function slowestDrag(document) {
  const run = startWorker();
  let slowest = { time: 0, what: 'nothing to drag' };
  for (const { id, input, after } of [...drags(document, await run(document))]) {
    let moves = 0;
    const { time } = await measure(() => run(setInput(document, id, input, after(++moves))), { runs: 9, warmups: 6 });
    if (time > slowest.time) slowest = { time, what: `${id}.${input}` };
  }
  return slowest;
}

export default (async () => {
  const wanted = [...examples, ...tutorials].filter(([name]) => name.includes(process.env.EXAMPLE ?? ''));
  const rows: Row[] = [];
  for (const [name, document] of wanted) {
    const { time, what } = await slowestDrag(document);
    rows.push({ work: `Dragging ${what} in ${name}`, ours: time, target: { atMost: FRAME } });
  }
  const slow = rows.filter(({ ours }) => ours > FRAME);
  const note = `each example counts with its slowest slider or handle; ${slow.length} take over ${FRAME} ms`;
  const times = rows.map(({ ours }) => ours);
  return [{ work: `Dragging in the median of ${rows.length} examples`, ours: median(times), note }, ...slow];
}) satisfies Case;
