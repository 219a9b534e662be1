import { describe, expect, test } from 'vitest';
import { blendNodes } from '../../nodes/blend/index.ts';
import { packPoints, unpackPoints } from '../../src/geometry/algebra/points.ts';
import { angleBetween, distance, normalize, scale } from '../../src/geometry/algebra/vector.ts';
import { closestPoints, pointOnCurve } from '../../src/geometry/curve/index.ts';
import { measureMesh, tessellate } from '../../src/geometry/mesh/index.ts';
import { evaluatePatch, mapCurveToPatch, quadricOfPatch } from '../../src/geometry/patch/index.ts';
import { faceLoops } from '../../src/geometry/surface/edit.ts';
import { flipSurface, joinSurfaces, measureSeams } from '../../src/geometry/surface/index.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';
import { runNode } from '../support/run.ts';

const nodeOf = (name) => blendNodes.find(({ type }) => type === `blend.${name}`);

async function build(name, inputs = {}) {
  const { outputs } = await runNode(nodeOf(name), inputs);
  return { surface: surfaceSocket.fromJSON(outputs.surface), kink: outputs.kink };
}

/**
 * Walks along the exact edges of every face, without the stitching that the nodes measure with. It gives the largest
 * angle between normals where another face's edge passes through the same point, and the points where none does.
 */
function walkEdges({ faces }) {
  const loops = faces.flatMap((face) =>
    faceLoops(face).map((loop) => ({ patch: face.patch, loop, edge: mapCurveToPatch(face.patch, loop) })),
  );
  const normalAt = ({ patch, loop }, t) =>
    Array.from(evaluatePatch(patch, packPoints([pointOnCurve(loop, t)])).normals.coords);
  const probes = loops.flatMap((own) =>
    own.loop.segments.flatMap((_, i) =>
      [0.037, 0.43, 0.9].map((share) => {
        const t = own.loop.breaks[i] + share * (own.loop.breaks[i + 1] - own.loop.breaks[i]);
        return { own, point: pointOnCurve(own.edge, t), normal: normalAt(own, t), shared: false };
      }),
    ),
  );
  let kink = 0;
  for (const other of loops) {
    const { parameters, distances } = closestPoints(other.edge, packPoints(probes.map(({ point }) => point)));
    for (const [k, probe] of probes.entries()) {
      if (probe.own === other || distances[k] > 1e-10) continue;
      probe.shared = true;
      kink = Math.max(kink, angleBetween(probe.normal, normalAt(other, parameters[k])));
    }
  }
  return { kink, free: probes.filter(({ shared }) => !shared).map(({ point }) => point) };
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

const none = () => [1];
const onPlate = ([x, y]) => Math.max(Math.abs(x), Math.abs(y)) - 1.5;
const cubeEnds = (point) => [Math.max(...point.map(Math.abs)) - 1.5];
const [sin, cos] = [Math.sin, Math.cos].map((f) => (degrees) => f((degrees * Math.PI) / 180));

// The last column gives, for a point, one number for each open end, which is 0 on that end.
describe.each([
  ['cappedCone', {}, 1, ([, , z]) => [z - sin(45) + 1]],
  ['cappedCone', { angle: 12, height: 3 }, 1, ([, , z]) => [z - sin(12) + 3]],
  ['roundedBox', {}, 2, none],
  ['roundedBox', { size: [1, 2, 1], radius: 0.5 }, 2, none],
  ['roundedBox', { size: [0.1 * 6, 2, 1], radius: 0.3 }, 2, none],
  ['threeCubes', {}, 1, cubeEnds],
  ['threeCubes', { center: 'biquadratics' }, 1, cubeEnds],
  ['planeCylinder', {}, 0, (p) => [onPlate(p), p[2] - 1.5]],
  ['cylinderShaft', {}, 0, ([, , z]) => [z - 1.5, z + 1.5]],
  ['unequalCylinders', { flattening: 0.4 }, 0, ([, , z]) => [Math.abs(z) - 0.94]],
  ['sphereCylinderUnion', {}, 2, none],
  ['sphereCylinderUnion', { angle: 70, cylinder: 0.1 }, 2, none],
  ['sphereCylinderDifference', {}, 0, none],
  ['obliqueCylinder', { tilt: -50 }, 0, (p) => [onPlate(p), p[0] * sin(-50) + p[2] * cos(50) - 1.8]],
])('%s %j', (name, inputs, characteristic, ends) => {
  test('has G¹ seams along every edge but its open ends', async () => {
    const { surface, kink: reported } = await build(name, inputs);
    const { kink, free } = walkEdges(surface);
    expect(kink).toBeLessThan(1e-9);
    expect(reported).toBeLessThan(1e-7);
    expect(free.filter((point) => ends(point).every((gap) => Math.abs(gap) > 1e-10))).toEqual([]);
  });

  test('meshes as one smooth sheet', async () => {
    const { mesh, deviation } = tessellate((await build(name, inputs)).surface, 0.005);
    expect(deviation).toBeLessThanOrEqual(0.005);
    expect(eulerCharacteristic(mesh)).toBe(characteristic);
  });
});

describe.each(blendNodes.map(({ type, inputs }) => [type.slice(6), inputs]))('%s', (name, ports) => {
  test('stays G¹, with the same seams, at both ends of every slider', async () => {
    const { free } = measureSeams((await build(name)).surface);
    for (const [input, { slider = [] }] of Object.entries(ports)) {
      for (const value of slider) {
        const { surface, kink } = await build(name, { [input]: value });
        expect([input, value, kink < 1e-7, measureSeams(surface).free]).toEqual([input, value, true, free]);
      }
    }
  });

  test.each([1e-6, 1e6])('is the same shape at %d times the size', async (factor) => {
    const lengths = Object.entries(ports).filter(
      ([input]) => !['angle', 'tilt', 'flattening', 'center'].includes(input),
    );
    const scaled = lengths.map(([input, port]) => [
      input,
      port.default.length ? scale(port.default, factor) : port.default * factor,
    ]);
    const [plain, { surface, kink }] = [await build(name), await build(name, Object.fromEntries(scaled))];
    const middles = ({ faces }) =>
      faces.flatMap(({ patch }) => Array.from(evaluatePatch(patch, packPoints([[0.3, 0.3]])).points.coords));
    expect(kink).toBeLessThan(1e-7);
    expect(distance(scale(middles(surface), 1 / factor), middles(plain.surface))).toBeLessThan(1e-10);
  });
});

test.each([
  ['cappedCone', {}, { sphere: 1, cone: expect.any(Number) }],
  ['roundedBox', {}, { plane: 6, 'circular cylinder': 12, sphere: 8 }],
  ['threeCubes', {}, { plane: 6, 'circular cylinder': 6, none: 6 }],
  ['threeCubes', { center: 'biquadratics' }, { plane: 6, 'circular cylinder': 6, none: 2 }],
  ['cylinderShaft', {}, { plane: 5, 'circular cylinder': 12, sphere: 4, none: 4 }],
  ['sphereCylinderUnion', {}, { 'circular cylinder': 4, 'hyperboloid of one sheet': expect.any(Number), sphere: 2 }],
  ['obliqueCylinder', {}, { plane: 1, 'circular cylinder': 4, none: 4 }],
])('%s %j is made of the surfaces that the paper names', async (name, inputs, expected) => {
  const counts = {};
  for (const { patch } of (await build(name, inputs)).surface.faces) {
    const { kind = 'none' } = quadricOfPatch(patch);
    counts[kind] = (counts[kind] ?? 0) + 1;
  }
  expect(counts).toEqual(expected);
});

test.each([
  ['planeCylinder', {}, (r, z) => (z < 0.3 && r < 0.8 ? Math.hypot(r - 0.8, z - 0.3) - 0.3 : r < 0.8 ? r - 0.5 : z)],
  [
    'sphereCylinderDifference',
    {},
    (r, z) => {
      const level = Math.sqrt(1 - 0.7 ** 2);
      if (Math.abs(z) * 0.7 < r * level && r > 0.7) return Math.hypot(r, z) - 1.2;
      return Math.abs(z) < level ? 0.5 - r : Math.hypot(r - 0.7, Math.abs(z) - level) - 0.2;
    },
  ],
])('%s %j is what a rolling ball of the fillet radius leaves', async (name, inputs, profile) => {
  const { positions } = tessellate((await build(name, inputs)).surface, 0.01).mesh;
  for (const [x, y, z] of unpackPoints(positions)) expect(Math.abs(profile(Math.hypot(x, y), z))).toBeLessThan(1e-12);
});

test.each([
  'cappedCone',
  'threeCubes',
  'planeCylinder',
  'cylinderShaft',
  'unequalCylinders',
  'sphereCylinderUnion',
  'obliqueCylinder',
  'sphereCylinderDifference',
])('%s faces outwards', async (name) => {
  const { positions, normals } = tessellate((await build(name)).surface, 0.02).mesh;
  const [points, directions] = [unpackPoints(positions), unpackPoints(normals)];
  const reach = ([x, y, z]) => x + y + z;
  const farthest = points.reduce((best, point, k) => (reach(point) > reach(points[best]) ? k : best), 0);
  expect(reach(normalize(directions[farthest]))).toBeGreaterThan(0);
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

test.each([
  ['roundedBox', { radius: 2 }, 'radius'],
  ['roundedBox', { size: [1, 1] }, 'size'],
  ['cappedCone', { angle: 90 }, 'angle'],
  ['threeCubes', { radius: 1.5 }, 'radius'],
  ['planeCylinder', { fillet: 1.2 }, 'fillet'],
  ['cylinderShaft', { rounding: 1.4 }, 'rounding'],
  ['unequalCylinders', { small: 1.2 }, 'small'],
  ['sphereCylinderUnion', { cylinder: 0.8 }, 'cylinder'],
  ['sphereCylinderDifference', { fillet: 0.4 }, 'fillet'],
  ['obliqueCylinder', { tilt: 90 }, 'tilt'],
  ['obliqueCylinder', { length: 0.2 }, 'length'],
  ['obliqueCylinder', { width: 0.5 }, 'width'],
])('%s %j does not fit, and says which input is at fault', async (name, inputs, input) => {
  await expect(build(name, inputs)).rejects.toMatchObject({ input, message: expect.not.stringMatching(/and -/) });
});
