import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCurves, readerFor, readLonLat, readPoints, readPoses } from '../../src/formats/index.ts';
import { embedGraph, extractGraph } from '../../src/formats/picture/embed.ts';
import { encodePng } from '../../src/formats/picture/png.ts';
import { bytes, dxf, ellipse, halfCircle, mixedCurve, written } from './support.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 250);
const PIECES = ['', ...'0-.,;"\n#e<[{ x\t%/', '1e999', '1e300', '1e-320', '-1', 'null', '__proto__', '\n0\n', '""'];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(5), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 4 });
const damaged = (sound, changes) =>
  changes.reduce(
    (was, [at, cut, put]) => was.slice(0, at % was.length) + put + was.slice((at % was.length) + cut),
    sound,
  );

const numbersIn = (value) =>
  ArrayBuffer.isView(value)
    ? [...value]
    : typeof value === 'object' && value
      ? Object.values(value).flatMap(numbersIn)
      : typeof value === 'number'
        ? [value]
        : [];

const pose = {
  times: Float64Array.of(0, 1),
  positions: { dim: 3, coords: new Float64Array(6) },
  rotations: { dim: 4, coords: Float64Array.of(0, 0, 0, 1, 0, 1, 0, 0) },
};

it.each([
  ['a table', readPoints, 'Title\nname,x [mm],y,z\n"a\nb",1,2,3\nc,4.5,5,6\nd,7,8,9'],
  ['an airfoil', readPoints, 'Foil\n3. 3.\n\n0 0\n.5 .1\n1 .01\n\n0 0\n.5 -.1\n1 0'],
  ['places', readPoints, 'lat;lon;ele\n1,5N;2,5W;7\n3;4;8'],
  ['JSON records', readPoints, '{"a":[{"x":1,"y":2,"p":{"z":[1]}},{"x":3,"y":4}]}'],
  ['JSON arrays', readLonLat, '[[1,2],[3,4],[5,6]]'],
  ['GPX', readPoints, '<gpx><rte><rtept lon="179" lat="0"><ele>1</ele></rtept><rtept lon="-179" lat="1"/></rte></gpx>'],
  ['GeoJSON', readLonLat, '{"features":[{"geometry":{"coordinates":[[1,2],[3,4]]}}]}'],
  ['TUM', readPoses, '0 1 2 3 0 0 0 1\n1.5 1 2 3 0 1 0 0'],
  ['glTF', readPoses, await written('a.gltf', { motions: [pose] })],
  [
    'SVG shapes',
    readCurves,
    '<svg viewBox="0 0 9 9"><g transform="skewX(5) scale(2)"><circle id="c" r="3%"/><svg width="4" viewBox="0 0 1 2"><rect width="4" height="3" rx="1"/></svg></g><use href="#c" x="7"/></svg>',
  ],
  ['SVG paths', readCurves, await written('a.svg', { curves: [halfCircle, ellipse, mixedCurve] })],
  [
    'DXF blocks',
    readCurves,
    dxf(
      '0 SECTION 2 BLOCKS 0 BLOCK 2 b 0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 2 20 0 0 ENDBLK 0 ENDSEC',
      '0 SECTION 2 ENTITIES 0 INSERT 2 b 41 2 70 2 44 3 0 ARC 40 1 50 0 51 90 230 -1 0 ENDSEC',
    ),
  ],
  [
    'DXF curves',
    readCurves,
    dxf(
      '0 SECTION 2 ENTITIES 0 SPLINE 71 1 40 0 40 0 40 1 40 1 41 1 41 2 10 0 20 0 10 1 20 1 0 SPLINE 12 1 11 0 21 0 11 2 21 1',
      '0 ELLIPSE 11 2 40 0.5 42 3 0 POLYLINE 0 VERTEX 10 1 42 2 0 VERTEX 20 1 0 SEQEND 0 ENDSEC',
    ),
  ],
])('%s that is damaged gives finite numbers or a named error', { timeout: 600_000 }, async (_, read, sound) => {
  await read(bytes(sound));
  const property = fc.asyncProperty(edits, async (changes) => {
    const text = damaged(sound, changes);
    readerFor('a', bytes(text));
    const result = await read(bytes(text)).catch((error) => error);
    if (!(result instanceof Error)) expect(numbersIn(result).every(Number.isFinite), text).toBe(true);
    else {
      expect(result.name, `${text}\n${result.stack}`).toBe('GeometryError');
      expect(result.message, text).not.toMatch(/undefined|is not a function|is not iterable/);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS });
});

it('gives no infinite scale for a viewBox of almost no size', async () => {
  const { report } = await readCurves(bytes('<svg height="1mm" viewBox="0 0 1 1e-320"><path d="M0 0h1"/></svg>'));
  expect(report.millimetresPerUnit).toBeCloseTo(25.4 / 96, 9);
});

it.each([
  ['{"asset": {}}', 'it names no version'],
  ['{"asset": {"version": "2.0"}, "accessors": [{}]}', 'accessor 0 has no count'],
])('names what %s lacks', (text, message) => expect(readPoses(bytes(text))).rejects.toThrow(message));

it.each([
  ['PNG', encodePng(new Uint8Array(16), 2, 2)],
  ['SVG', bytes('<svg xmlns="http://www.w3.org/2000/svg"></svg>')],
])('a damaged %s gives its very graph, none, or a named error', { timeout: 600_000 }, (_, picture) => {
  const graph = '{"format": "rete-geometry", "title": "é", "nodes": {}}';
  const sound = Buffer.from(embedGraph(picture, graph)).toString('latin1');
  const property = fc.property(edits, (changes) => {
    let found: unknown;
    try {
      found = extractGraph(new Uint8Array(Buffer.from(damaged(sound, changes), 'latin1')));
    } catch (error) {
      found = error.name;
    }
    expect([graph, undefined, 'GeometryError']).toContain(found);
  });
  fc.assert(property, { seed: 1, numRuns: RUNS });
});
