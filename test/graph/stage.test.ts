import { describe, expect, it } from 'vitest';
import { boundsOf } from '../../src/geometry/drawing/bounds.ts';
import { Executor } from '../../src/graph/executor.ts';
import { defineNode } from '../../src/graph/node.ts';
import { Registry } from '../../src/graph/registry.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { Stage } from '../../src/graph/stage.ts';
import { graphOf } from '../support/run.ts';

const node = (type, inputs, outputs, run) => defineNode({ type, title: type, help: type, inputs, outputs, run });
const point = { socket: pointSocket };
const registry = new Registry([
  node('test.point', { point }, { point }, (inputs) => inputs),
  node('test.plane', { plane: { socket: planeSocket } }, {}, () => ({})),
  node(
    'test.ray',
    { from: { ...point, on: 'unitSphere' }, along: { socket: vectorSocket, anchor: 'from', default: [0, 1, 0] } },
    { unseen: { ...point, draw: false } },
    ({ from }) => {
      if (from[0] < 0) throw new Error('no answer');
      return { unseen: [9, 9, 9] };
    },
  ),
]);

async function present(nodes) {
  const executor = new Executor(registry);
  const stage = new Stage(executor, registry);
  const results = await executor.run(graphOf(nodes));
  const show = ([id, result]) => [id, stage.present(executor.plan.steps.get(id), result)];
  return Object.fromEntries([...[...results].map(show), ...stage.outdated(new Set(results.keys())).map(show)]);
}

describe('presenting a graph', () => {
  it('draws typed geometry as guides and vectors from their anchors, and leaves out what is not to be drawn', async () => {
    const { ray } = await present({ ray: { type: 'test.ray', inputs: { from: [1, 0, 0] } } });
    expect(ray.drawings.map(({ kind, role }) => `${role} ${kind}`)).toEqual(['guide points', 'guide arrows']);
    expect(boundsOf(ray.drawings)).toEqual({ min: [1, 0, 0], max: [1, 1, 0] });
  });

  it('draws nothing for a failed node, but keeps its handles', async () => {
    const { ray } = await present({ ray: { type: 'test.ray', inputs: { from: [-1, 0, 0] } } });
    expect(ray.drawings).toEqual([]);
    expect(ray.handles.map(({ input }) => input)).toEqual(['from', 'along']);
  });

  it('keeps a wired point on the sphere of the input that it feeds', async () => {
    const { p, ray } = await present({
      p: { type: 'test.point', inputs: { point: [1, 0, 0] } },
      ray: { type: 'test.ray', inputs: { from: { from: 'p.point' } } },
    });
    expect(p.handles[0].on.map((row, i) => row[i])).toEqual([1, 1, 1, -1]);
    expect(ray.handles).toMatchObject([{ kind: 'vector', origin: [1, 0, 0] }]);
  });

  it('cuts a plane off around the rest of the scene, and merges a long list', async () => {
    const { floor, far } = await present({
      floor: { type: 'test.plane', inputs: { plane: [0, 0, 1, 0] } },
      far: { type: 'test.point', inputs: { point: Array.from({ length: 301 }, (_, i) => [5e6 + i, 0]) } },
    });
    expect(boundsOf(floor.drawings)).toEqual({ min: [5e6, -150, 0], max: [5e6 + 300, 150, 0] });
    expect([far.drawings.length, far.handles.length]).toEqual([1, 0]);
  });
});
