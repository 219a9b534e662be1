import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { conicNodes } from '../../nodes/conic/index.ts';
import { quadricNodes } from '../../nodes/quadric/index.ts';
import { runGraph } from '../support/run.ts';

const nodes = [...conicNodes, ...quadricNodes];
const run = async (graph) => (await runGraph({ nodes: graph }, nodes)).outputs;
const near = (numbers, digits = 10) => numbers.map((x) => expect.closeTo(x, digits));

it.each([
  ['conic.ellipse', { angle: 90 }, 'ellipse', [2, 1]],
  ['conic.hyperbola', { angle: 30 }, 'hyperbola', [2, 1]],
  ['conic.linePair', {}, 'crossing lines', []],
  ['quadric.ellipticCylinder', { axis: [1, 1, 0] }, 'elliptic cylinder', [1.5, 1]],
  ['quadric.hyperbolicCylinder', { b: 3 }, 'hyperbolic cylinder', [1, 3]],
  ['quadric.parabolicCylinder', {}, 'parabolic cylinder', []],
  ['quadric.ellipticCone', { center: [1, 2, 3] }, 'cone', []],
  ['quadric.paraboloid', { b: -1 }, 'hyperbolic paraboloid', []],
  ['quadric.hyperboloid', { sheets: 2, c: 2 }, 'hyperboloid of two sheets', [1, 1, 2]],
  ['quadric.planePair', {}, 'crossing planes', []],
  ['quadric.fromPlane', {}, 'plane', []],
])('%s %j is a %s', async (type, inputs, kind, radii) => {
  const [family] = type.split('.');
  const outputs = await run({
    shape: { type, inputs },
    found: { type: `${family}.classify`, inputs: { [family]: { from: `shape.${family}` } } },
  });
  expect([outputs['found.kind'], outputs['found.radii']]).toEqual([kind, near(radii)]);
});

it('turns a conic anticlockwise, in degrees', async () => {
  const outputs = await run({
    shape: { type: 'conic.parabola', inputs: { angle: 90 } },
    found: { type: 'conic.classify', inputs: { conic: { from: 'shape.conic' } } },
  });
  expect(outputs['found.foci']).toEqual([near([-0.5, 0])]);
});

it('keeps the digits of a far shape through its JSON form, and writes a near one as its matrix alone', async () => {
  const made = await run({
    far: { type: 'conic.circle', inputs: { radius: 1e-3, center: [5e5, 5e6] } },
    close: { type: 'conic.circle', inputs: { center: [1, 2] } },
  });
  expect(Object.keys(made['close.conic'])).toEqual(['matrix']);
  const outputs = await run({ found: { type: 'conic.classify', inputs: { conic: made['far.conic'] } } });
  expect(outputs['found.radii']).toEqual(near([1e-3, 1e-3], 17));
});

it('gives a pole as a point or as a direction, and the verdict on a seam', async () => {
  const outputs = await run({
    off: { type: 'quadric.pole' },
    central: { type: 'quadric.pole', inputs: { plane: [0, 0, 1, 0] } },
    seam: { type: 'quadric.continuity' },
  });
  expect(outputs['off.point']).toEqual(near([0, 1.2, 1.6]));
  expect([outputs['central.point'], outputs['central.direction'].map(Math.abs)]).toEqual([undefined, near([0, 0, 1])]);
  expect([outputs['seam.smooth'], outputs['seam.continuity']]).toEqual([true, 'G1']);
});

it('refuses the map of a conic where that of a quadric is wanted', async () => {
  const graph = {
    map: { type: 'conic.toMap' },
    points: { type: 'quadric.mapPoints', inputs: { map: { from: 'map.map' } } },
  };
  await expect(run(graph)).rejects.toThrow('is the map of a conic');
});

it('shows every conic and quadric node in an example', () => {
  const folder = new URL('../../examples/graphs/', import.meta.url);
  const text = readdirSync(folder)
    .filter((name) => name.endsWith('.graph.json'))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join();
  expect(nodes.map(({ type }) => type).filter((type) => !text.includes(`"${type}"`))).toEqual([]);
});
