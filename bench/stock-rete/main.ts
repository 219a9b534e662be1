import { LitPlugin, Presets } from '@retejs/lit-plugin';
import { ClassicPreset, NodeEditor } from 'rete';
import { AreaExtensions, AreaPlugin } from 'rete-area-plugin';
import { ConnectionPlugin, Presets as ConnectionPresets } from 'rete-connection-plugin';

const editor = new NodeEditor();
const area = new AreaPlugin(document.querySelector('main'));
const connections = new ConnectionPlugin();
const renderer = new LitPlugin();
connections.addPreset(ConnectionPresets.classic.setup());
renderer.addPreset(Presets.classic.setup());
editor.use(area);
area.use(connections);
area.use(renderer);

/** Shows a graph of nodes with one input and one output, as Rete's guide sets an editor up. */
async function openGraph({ nodes }) {
  const socket = new ClassicPreset.Socket('number');
  const made = new Map();
  for (const [id, { position, inputs }] of Object.entries(nodes)) {
    const node = new ClassicPreset.Node('Number');
    node.addInput('value', new ClassicPreset.Input(socket, 'value'));
    node.addOutput('value', new ClassicPreset.Output(socket, 'value'));
    made.set(`${id}.value`, node);
    await editor.addNode(node);
    await area.translate(node.id, { x: position[0], y: position[1] });
    const source = made.get(inputs.value.from);
    if (source) await editor.addConnection(new ClassicPreset.Connection(source, 'value', node, 'value'));
  }
  await AreaExtensions.zoomAt(area, editor.getNodes());
}

Object.assign(window, { openGraph });
