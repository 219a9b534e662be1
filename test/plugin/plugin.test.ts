import { ClassicPreset, NodeEditor } from 'rete';
import { describe, expect, it } from 'vitest';
import { GeometryPlugin } from '../../src/index.ts';
import { countingNode, from, sum } from '../support/counting.ts';
import { graphOf } from '../support/run.ts';

async function setUp(nodes = { a: sum('a', { a: 1 }), b: sum('b', { a: from('a'), b: 1 }), c: sum('c') }) {
  const { node, runs } = countingNode();
  const editor = new NodeEditor();
  const plugin = new GeometryPlugin({ nodes: [node] });
  editor.use(plugin);
  const signals = [];
  plugin.addPipe((signal) => {
    signals.push(signal);
    return signal;
  });
  await plugin.import(graphOf(nodes));
  await plugin.settled();
  runs.length = 0;
  signals.length = 0;
  const wire = (source, output, target, input) =>
    editor.addConnection(new ClassicPreset.Connection(editor.getNode(source), output, editor.getNode(target), input));
  const emitted = (type) => signals.filter((signal) => signal.type === type).map(({ data }) => data);
  const value = async (id) => {
    await plugin.settled();
    return plugin.result(id).outputs.value.data;
  };
  return { editor, plugin, runs, wire, emitted, value };
}

describe('the plugin in a bare Rete editor', () => {
  it('fills the editor from a file, and exports the same graph', async () => {
    const { editor, plugin, value } = await setUp();
    expect(editor.getNodes().map(({ id }) => id)).toEqual(['a', 'b', 'c']);
    expect(editor.getConnections()).toMatchObject([{ source: 'a', target: 'b', targetInput: 'a' }]);
    expect(await value('b')).toBe(2);
    expect(JSON.parse(plugin.export())).toEqual(plugin.document);
  });

  it('recomputes downstream of a field, and signals each result once', async () => {
    const { editor, runs, emitted, value } = await setUp();
    editor.getNode('a').inputs.a.control.setValue('5');
    expect(await value('b')).toBe(6);
    expect(runs).toEqual(['a', 'b']);
    expect(emitted('noderesult').map(({ id }) => id)).toEqual(['a', 'b']);
  });

  it('follows nodes and wires made through Rete, a new wire replacing the old', async () => {
    const { editor, plugin, wire, value } = await setUp();
    const number = plugin.createNode('input.number', { inputs: { value: 40 } });
    await editor.addNode(number);
    await wire(number.id, 'value', 'b', 'a');
    expect(await value('b')).toBe(41);
    expect(editor.getConnections()).toMatchObject([{ source: 'number' }]);
    await editor.removeNode(number.id);
    expect(editor.getConnections()).toEqual([]);
    expect(await value('b')).toBe(1);
    await editor.clear();
    expect(plugin.document.nodes).toEqual({});
  });

  it('vetoes mistyped wires and cycles with a reason', async () => {
    const { editor, wire, emitted } = await setUp();
    expect(await wire('a', 'value', 'c', 'tag')).toBe(false);
    expect(await wire('b', 'value', 'a', 'b')).toBe(false);
    expect(emitted('connectionrefused').map(({ reason }) => reason)).toEqual([
      'a.value gives number, but c.tag takes text',
      '"b" already depends on "a", so this wire would make a cycle',
    ]);
    expect(editor.getConnections()).toHaveLength(1);
  });

  it('merges quick edits, and never signals a stale result', async () => {
    const { plugin, runs, emitted, value } = await setUp();
    for (let a = 2; a <= 50; a++) plugin.setInput('a', 'a', a);
    expect(plugin.result('b')).toBeUndefined();
    expect(await value('b')).toBe(51);
    expect(runs).toEqual(['a', 'b', 'a', 'b']);
    expect(emitted('noderesult').map(({ result }) => result.outputs.value.data)).toEqual([50, 51]);
  });

  it('shows unknown nodes with their wires, and keeps the graph when a file is bad', async () => {
    const { editor, plugin } = await setUp({ a: sum('a'), x: { type: 'other.thing', inputs: { q: from('a') } } });
    expect(editor.getConnections()).toHaveLength(1);
    const before = plugin.export();
    await expect(plugin.import('{')).rejects.toThrow(/not valid JSON/);
    expect(plugin.export()).toBe(before);
  });

  it("leaves the application's own nodes alone", async () => {
    const { editor, plugin } = await setUp();
    const own = new ClassicPreset.Node('own');
    await editor.addNode(own);
    await plugin.import(graphOf({}));
    expect(editor.getNodes()).toEqual([own]);
  });
});
