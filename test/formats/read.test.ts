import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCurves, readerFor, readLonLat, readPoints, readPoses } from '../../src/formats/index.ts';
import { unpackPoints } from '../../src/geometry/algebra/points.ts';
import { curveLength, pointOnCurve } from '../../src/geometry/curve/index.ts';
import { hasData, readData } from '../support/data.ts';
import { bytes, ellipse, halfCircle, written } from './support.ts';

const points = async (text, options = {}) =>
  unpackPoints((await readPoints(typeof text === 'string' ? bytes(text) : text, options)).points);
const near = (values, digits = 9) => values.map((x) => expect.closeTo(x, digits));

describe('a table', () => {
  it.each([
    ['bare', '1.5 2\n3 -4.25'],
    ['a byte-order mark and old line ends', '\ufeffx,y\r1.5,2\r3,-4.25\r'],
    ['UTF-16', new Uint8Array(Buffer.from('\ufeffx\ty\r\n1.5\t2\r\n3\t-4.25', 'utf16le'))],
    ['a code page', new Uint8Array(Buffer.from('Maße\nx [µm];y [µm]\n1,5;2\n;\n3;-4,25', 'latin1'))],
    ['decimal commas between spaces', '1,5 2,0\n3,0 −4,25'],
    ['quoted decimal commas', '"x","y"\n"1,5","2"\n"3","-4,25"'],
    ['columns in another order', 'Width,Y (mm),note,X (mm)\n9,2,"a, b",1.5\n9,-4.25,,3'],
    ['titles, comments and trailing text', 'NACA 2412\n# x y\n1.5 2\n# half way\n\n3 -.425D1\nMeasured in 2 runs'],
    ['JSON arrays', '[[1.5, 2], [3, -4.25]]'],
    ['JSON records', '{"points": [{"y": 2, "x": 1.5}, {"x": 3, "y": -4.25}]}'],
  ])('reads the same with %s', async (_, text) => {
    expect(await points(text)).toEqual([
      [1.5, 2],
      [3, -4.25],
    ]);
  });

  it('names the lines that are not numbers, the first and the last too', async () => {
    const text = 'Wing\n1 ...\n2 3\n4 five\n5 6\n6 7\n7 (8)';
    await expect(points(text)).rejects.toThrow('lines 2, 4, 7');
    const warnings = [];
    expect(await points(text, { skipBadRows: true, warn: (message) => warnings.push(message) })).toHaveLength(3);
    expect(warnings).toEqual([expect.stringContaining('lines 2, 4, 7')]);
  });

  it('takes neither a damaged first row for a title nor a total for a point', async () => {
    await expect(points('x,y\n#DIV/0!,2\n3,4\n5,6')).rejects.toThrow('line 2');
    const warnings = [];
    expect(await points('name,x,y\nA,1,2\nB,3,4\nTotal,4,6', { warn: (text) => warnings.push(text) })).toHaveLength(2);
    expect(warnings).toEqual(['took line 4 for text, not data']);
  });

  it('asks when columns or the decimal mark are ambiguous, and takes the answer', async () => {
    await expect(points('a,b,c,d\n1,2,3,4')).rejects.toThrow('choose among a, b, c, d');
    expect(await points('a,b,c,d\n1,2,3,4', { columns: 'D, 1' })).toEqual([[4, 1]]);
    await expect(points('1,234;5')).rejects.toThrow('decimal comma or thousands');
    expect(await points('1,234;5', { decimal: 'comma' })).toEqual([[1.234, 5]]);
  });

  it('joins the two surfaces of a Lednicer airfoil at the nose', async () => {
    expect(await points('Foil\n3. 3.\n\n0 0\n.5 .1\n1 .01\n\n0 0\n.5 -.1\n1 0')).toEqual([
      [1, 0.01],
      [0.5, 0.1],
      [0, 0],
      [0.5, -0.1],
      [1, 0],
    ]);
  });

  it('finds latitude by name, and w in any place, and keeps nanoseconds', async () => {
    expect([...(await readLonLat(bytes('Lat,Lon\n0N,90W'))).points.coords]).toEqual(near([0, -1, 0]));
    const poses = await readPoses(bytes('time,qw,qx,qy,qz\n1400000000000000001,1,0,0,0\n1400000000000000004,0,1,0,0'));
    expect([...poses.times]).toEqual([0, 3e-9]);
    expect([...poses.rotations.coords]).toEqual([0, 0, 0, 1, 1, 0, 0, 0]);
  });
});

const GPX = '<gpx><rte><rtept lon="179.9995" lat="0"/><rtept lon="-179.9995" lat="0.001"/></rte></gpx>';

it('gives GPX in metres, across the antimeridian', async () => {
  // A degree at the equator is 111,319 m of longitude and 110,574 m of latitude.
  expect((await points(GPX))[1]).toEqual(near([111.319, 110.574], 2));
});

const SVG =
  '<svg><g transform="translate(5 1) scale(2)"><circle id="c" r="3"/><rect width="4" height="3" rx="1"/></g><use href="#c" x="7"/></svg>';
const dxf = (...sections) => sections.join(' ').split(' ').join('\n');
const DXF = dxf(
  '0 SECTION 2 BLOCKS 0 BLOCK 2 slot 0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 2 20 0 0 ENDBLK 0 ENDSEC',
  '0 SECTION 2 ENTITIES 0 INSERT 2 slot 10 5 20 0 41 2 42 2 0 ARC 10 3 20 0 40 1 50 0 51 90 230 -1 0 ENDSEC 0 EOF',
);

it('reads the shapes, transforms and references of SVG', async () => {
  const { curves } = await readCurves(bytes(SVG));
  expect(curves.map((curve) => curveLength(curve))).toEqual(near([12 * Math.PI, 12 + 4 * Math.PI, 6 * Math.PI], 6));
  expect(pointOnCurve(curves[0], 0)).toEqual(near([11, -1]));
  expect(curves.every(({ closed }) => closed)).toBe(true);
});

it('reads the bulges, blocks and mirrored arcs of DXF', async () => {
  const [slot, arc] = (await readCurves(bytes(DXF))).curves;
  expect(curveLength(slot)).toBeCloseTo(4 + 2 * Math.PI, 8);
  expect(pointOnCurve(slot, 1)).toEqual(near([7, -2]));
  expect(pointOnCurve(arc, 0)).toEqual(near([-4, 0]));
});

it('refuses a drawing that contains itself', async () => {
  await expect(readCurves(bytes('<svg><g id="a"><use href="#a"/></g></svg>'))).rejects.toThrow('limit of 100 levels');
});

it('names an arc that is too large to compute', async () => {
  await expect(readCurves(bytes('<svg><path d="M0 0A1e200 1e200 0 0 1 1e999 1"/></svg>'))).rejects.toThrow('curve 0');
});

it('gives a result or a named error for damaged files', async () => {
  const samples = [
    [readPoints, 'Title\nx,y,z\n1,2,3\n4.5,5,6\n7,8,9'],
    [readPoints, '[{"x":1,"y":2},{"x":3,"y":4}]'],
    [readPoints, GPX],
    [readLonLat, '{"geometry":{"coordinates":[[1,2],[3,4]]}}'],
    [readPoses, '0 1 2 3 0 0 0 1\n1.5 1 2 3 0 1 0 0'],
    [readCurves, SVG],
    [readCurves, DXF],
    [readCurves, await written('a.svg', { curves: [halfCircle, ellipse] })],
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom('', ...'0-.,;"\n#e<[{ x', '1e999', 'null'));
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.array(edit, { maxLength: 4 }),
    async ([read, sound], edits) => {
      const text = edits.reduce(
        (was, [at, cut, put]) => was.slice(0, at % was.length) + put + was.slice((at % was.length) + cut),
        sound,
      );
      const result = await read(bytes(text)).catch((error) => error);
      if (result instanceof Error) expect(result.name, result.stack).toBe('GeometryError');
      else expect((result.points ?? result.rotations)?.coords.every(Number.isFinite) ?? true).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
}, 60_000);

describe.skipIf(!hasData)('the public sample', () => {
  const readers = {
    'file.points': readPoints,
    'file.lonLat': readLonLat,
    'file.poses': readPoses,
    'file.curves': readCurves,
  };
  it.each([
    ['airfoil/ag26.dat', 160, 2],
    ['airfoil/clarky.dat', 121, 2],
    ['airfoil/fx79w660a.dat', 97, 2],
    ['airfoil/goe187.dat', 33, 2],
    ['airfoil/nasasc2-0714.dat', 97, 2],
    ['airfoil/s1223.dat', 81, 2],
    ['track/Monza.csv', 1159, 2],
    ['track/Spa.csv', 1401, 2],
    ['track/Norisring.csv', 460, 2],
    ['space/vessel_centreline.csv', 261, 3],
    ['space/protein_1A8O_ca.csv', 70, 3],
    ['space/mount_panorama_centreline.csv', 6001, 3],
    ['sphere/hurricane_ioke_2006.csv', 83, 3],
    ['sphere/greenland_ring.geojson', 132, 3],
    ['sphere/antarctica_coastline.geojson', 551, 3],
    ['gpx/korita-zbevnica.gpx', 358, 3],
    ['gpx/presidio-trail-loop.gpx', 139, 3],
    ['pose/tum_fr1_xyz_groundtruth.txt', 3000, 4],
    ['pose/euroc_V102_groundtruth_head.csv', 2344, 4],
    ['pose/tum_fr2_desk_orb_keyframes.txt', 157, 4],
    ['gltf/Fox.glb', 83, 4],
    ['gltf/SimpleSkin.gltf', 12, 4],
    ['svg/bootstrap-balloon-heart.svg', 3, 2],
    ['svg/bootstrap-css.svg', 4, 2],
    ['svg/feather-github.svg', 2, 2],
  ])('%s has %i items in %i dimensions', async (name, count, dim) => {
    const result = await readers[readerFor(name, readData(name))](readData(name));
    const packed = result.points ?? result.rotations;
    expect(
      packed ? [packed.coords.length / packed.dim, packed.dim] : [result.curves.length, result.curves[0].dim],
    ).toEqual([count, dim]);
  });

  it('naca2412.dat is refused with its line numbers', async () => {
    await expect(points(readData('airfoil/naca2412.dat'))).rejects.toThrow('lines 2, 3, 20, 38');
  });
});
