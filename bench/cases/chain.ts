import { ClassicPreset, NodeEditor } from 'rete';
import { DataflowEngine } from 'rete-engine';
import { sum } from '../../nodes/math/arithmetic.ts';
import { emptyDocument } from '../../src/graph/document.ts';
import { setInput } from '../../src/graph/edits.ts';
import { Executor } from '../../src/graph/executor.ts';
import { Registry } from '../../src/graph/registry.ts';
import { agree, type Case, measure } from '../harness.ts';

const LENGTH = 1000;
const REPEATS = { runs: 15, warmups: 15 };

class Increment extends ClassicPreset.Node {
  start = 0;

  data({ a }: { a?: number[] }) {
    return { value: (a?.[0] ?? this.start) + 1 };
  }
}

async function timeOurs() {
  const node = (i: number) => ({ type: 'math.add', inputs: { a: i === 0 ? 0 : { from: `n${i - 1}.value` }, b: 1 } });
  let document = {
    ...emptyDocument(),
    nodes: Object.fromEntries(Array.from({ length: LENGTH }, (_, i) => [`n${i}`, node(i)])),
  };
  const executor = new Executor(new Registry([sum]));
  let start = 0;
  return measure(async () => {
    document = setInput(document, 'n0', 'a', ++start);
    const last = (await executor.run(document)).get(`n${LENGTH - 1}`)?.outputs.value;
    return last && 'data' in last ? Number(last.data) : Number.NaN;
  }, REPEATS);
}

async function timeReteEngine() {
  const editor = new NodeEditor<never>();
  const engine = new DataflowEngine<never>();
  editor.use(engine);
  const socket = new ClassicPreset.Socket('number');
  const nodes = Array.from({ length: LENGTH }, () => new Increment('add'));
  for (const [i, node] of nodes.entries()) {
    node.addInput('a', new ClassicPreset.Input(socket));
    node.addOutput('value', new ClassicPreset.Output(socket));
    await editor.addNode(node as never);
    if (i > 0) await editor.addConnection(new ClassicPreset.Connection(nodes[i - 1], 'value', node, 'a') as never);
  }
  return measure(async () => {
    nodes[0].start++;
    engine.reset(nodes[0].id);
    return ((await engine.fetch(nodes[LENGTH - 1].id)) as { value: number }).value;
  }, REPEATS);
}

const chain: Case = async () => {
  const [ours, peer] = [await timeOurs(), await timeReteEngine()];
  agree('the last node', Math.abs(ours.answer - peer.answer), 0);
  const work = 'Recomputing a 1,000-node chain after one edit';
  return [{ work, ours: ours.time, peer: { name: 'rete-engine', value: peer.time }, target: { ratio: 20 } }];
};

export default chain;
