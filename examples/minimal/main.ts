import { type LitArea2D, LitPlugin, Presets } from '@retejs/lit-plugin';
import { NodeEditor } from 'rete';
import { AreaExtensions, AreaPlugin } from 'rete-area-plugin';
import { ConnectionPlugin, Presets as ConnectionPresets } from 'rete-connection-plugin';
import { GeometryPlugin, type GeometrySchemes, syncArea } from 'rete-geometry-plugin';
import { perimeter } from './perimeter.ts';

type Extra = LitArea2D<GeometrySchemes>;
const element = (id: string) => document.getElementById(id) as HTMLElement;

const editor = new NodeEditor<GeometrySchemes>();
const geometry = new GeometryPlugin({
  nodes: [perimeter],
  worker: () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
});
editor.use(geometry);

const area = new AreaPlugin<GeometrySchemes, Extra>(element('canvas'));
const connections = new ConnectionPlugin<GeometrySchemes, Extra>();
const renderer = new LitPlugin<GeometrySchemes, Extra>();
connections.addPreset(ConnectionPresets.classic.setup());
renderer.addPreset(Presets.classic.setup());
editor.use(area);
area.use(connections);
area.use(renderer);
syncArea(geometry, area);

geometry.addPipe((signal) => {
  if (signal.type === 'connectionrefused') element('notice').textContent = signal.data.reason;
  if (signal.type === 'noderesult' && signal.data.id === 'perimeter') {
    const { summaries, error } = signal.data.result;
    element('result').textContent = error?.message ?? summaries.length;
  }
  return signal;
});

await geometry.import({
  format: 'rete-geometry',
  version: 1,
  nodes: {
    corners: {
      type: 'input.points',
      inputs: {
        points: [
          [0, 0],
          [3, 0],
          [3, 4],
        ],
      },
    },
    perimeter: { type: 'example.perimeter', inputs: { points: { from: 'corners.points' } } },
  },
});
await AreaExtensions.zoomAt(area, editor.getNodes(), { scale: 0.6 });
