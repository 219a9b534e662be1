import { expect, test } from 'vitest';
import { blendNodes } from '../../nodes/blend/index.ts';
import { measureMesh, tessellate } from '../../src/geometry/mesh/index.ts';
import { flipSurface, joinSurfaces, measureSeams } from '../../src/geometry/surface/index.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';
import { runNode } from '../support/run.ts';

async function build(name, inputs = {}) {
  const { outputs } = await runNode(
    blendNodes.find(({ type }) => type === `blend.${name}`),
    inputs,
  );
  return { surface: surfaceSocket.fromJSON(outputs.surface), kink: outputs.kink };
}

/** V − E + F, which a crack or a missed seam would change. */
function eulerCharacteristic({ triangles, positions }) {
  const edges = new Set();
  for (const [i, a] of triangles.entries()) {
    const b = triangles[i % 3 === 2 ? i - 2 : i + 1];
    edges.add(Math.min(a, b) * 1e7 + Math.max(a, b));
  }
  return positions.coords.length / 3 - edges.size + triangles.length / 3;
}

test.each([
  ['cappedCone', {}, 1],
  ['cappedCone', { angle: 12, height: 3 }, 1],
  ['roundedBox', {}, 2],
  ['roundedBox', { size: [1, 2, 1], radius: 0.5 }, 2],
  ['threeCubes', {}, 1],
  ['threeCubes', { center: 'biquadratics' }, 1],
  ['planeCylinder', {}, 0],
  ['cylinderShaft', {}, 0],
  ['unequalCylinders', { flattening: 0.4 }, 0],
  ['sphereCylinderUnion', {}, 2],
  ['sphereCylinderUnion', { angle: 70, cylinder: 0.1 }, 2],
  ['sphereCylinderDifference', {}, 0],
  ['obliqueCylinder', { tilt: -50 }, 0],
])('%s %j has G¹ seams and meshes as one smooth sheet', async (name, inputs, characteristic) => {
  const { surface, kink } = await build(name, inputs);
  const { mesh, deviation } = tessellate(surface, 0.005);
  expect(kink).toBeLessThan(1e-7);
  expect(deviation).toBeLessThanOrEqual(0.005);
  expect(eulerCharacteristic(mesh)).toBe(characteristic);
});

test("the rounded box is watertight, with the volume of Steiner's formula", async () => {
  const { surface } = await build('roundedBox', { size: [3, 4, 5], radius: 0.5 });
  const exact = 24 + 2 * (6 + 8 + 12) * 0.5 + Math.PI * 9 * 0.25 + (4 * Math.PI * 0.125) / 3;
  const { area, volume } = measureMesh(tessellate(surface, 2e-4).mesh);
  expect(surface.faces).toHaveLength(26);
  expect(Math.abs(volume - exact)).toBeLessThan(2e-4 * (area - 52));
});

test('the measure of seams sees a face that is turned over', async () => {
  const [first, ...rest] = (await build('roundedBox')).surface.faces;
  expect(measureSeams(joinSurfaces([flipSurface({ faces: [first] }), { faces: rest }])).kink).toBeCloseTo(Math.PI);
});

test('a radius that does not fit is refused', async () => {
  await expect(build('roundedBox', { radius: 2 })).rejects.toMatchObject({ input: 'radius' });
});
