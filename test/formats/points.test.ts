import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_FILE_SIZE, readCurves, readerFor, readLonLat, readPoints, readPoses } from '../../src/formats/index.ts';
import { unpackPoints } from '../../src/geometry/algebra/points.ts';
import { bytes, near, withWarnings } from './support.ts';

const points = async (text, options = {}) =>
  unpackPoints((await readPoints(typeof text === 'string' ? bytes(text) : text, options)).points);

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
    ['quoted cells over several lines', 'note,x,"y\n[mm]"\n"a ""b""\n\nc",1.5,2\n"d\ne",3,-4.25'],
    ['an inch mark that opens no quote', 'note,x,y\n5" pipe,1.5,2\n6",3,-4.25'],
    ['units in its cells', '1.5 mm,2mm\n3 mm,-4.25mm'],
    ['full-width digits and a trailing minus', 'x,y\n１．５,２\n3,4.25-'],
    ['text padded with zeros', 'name,x,y\nA\0\0,1.5,2\nB,3,-4.25'],
    ['a count of its rows', '2,\n1.5,2\n3,-4.25'],
    ['JSON columns', '{"y": [2, -4.25], "x": [1.5, 3]}'],
    ['JSON numbers in quotes', '[["1.5", "2"], [3, "-4.25"]]'],
    ['nested JSON records', '[{"id": 7, "position": {"x": 1.5, "y": 2}}, {"id": 8, "position": {"x": 3, "y": -4.25}}]'],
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

  it.each([
    ['an empty first cell', ',2.25\n3,4\n5,6', 'line 1 (column 1 is empty)'],
    ['a number in brackets', 'x,y\n1,2\n3,(4)', 'line 3 (y is "(4)")'],
    ['another unit than the rest', '1 mm,2\n3 mm,4\n5 cm,6', 'line 3 (column 1 is "5 cm")'],
    ['a stray decimal comma', 'x,y\n1,2\n3,5,4\n5,6', 'line 3 (there are 3 cells for 2 columns)'],
    ['a row after a cell of several lines', 'n,x,y\n"a\nb",1,2\nc,?,4\nd,5,6', 'line 4 (x is "?")'],
    ['a null in JSON', '[{"x": 1, "y": 2}, {"x": null, "y": 2}, {"x": 1, "y": 2}]', 'item 1 (x is "null")'],
    ['a comma too many in JSON', '[[1, 2],\n[3, 4],\n]', '"," is not allowed on line 2'],
    ['a comment in JSON', '// a, b\n[[1, 2]]', '"// a, b" is not allowed on line 1'],
    ['a spreadsheet', 'PK\x03\x04\x14\0\x06\0 1 2', 'save a spreadsheet as CSV'],
  ])('names the place and the cause of %s', (_, text, message) => expect(points(text)).rejects.toThrow(message));

  it.each([
    ['x,y,note\n1,2,"\n3,4,"\n5,6,', 'a quote on line 2 makes one cell of what may be further rows'],
    ['x [m],y [mm]\n1,2', 'the columns are in different units, m and mm, and are not converted'],
    ['7,\n1,2\n3,4', 'took line 1 for text, not data'],
  ])('warns of what may be wrong in %j', async (text, warning) => {
    expect((await withWarnings((warn) => points(text, { warn })))[1]).toEqual([warning]);
  });

  it('reports each guess, and each can be overridden', async () => {
    const text = bytes('Survey\n1,5 2,5\n3,5 4,5\nEnd');
    expect((await readPoints(text)).report).toEqual({
      format: 'table',
      delimiter: 'space',
      decimal: 'comma',
      rows: 2,
      lines: '2-3',
      text: 'lines 1, 4',
      columns: ['column 1', 'column 2'],
    });
    expect(await points(text, { lines: '3-3' })).toEqual([[3.5, 4.5]]);
    await expect(points(text, { lines: '2-' })).rejects.toThrow('line 4');
    await expect(points(text, { lines: '9' })).rejects.toMatchObject({ input: 'lines' });
    expect(await points('1,5 2,5', { delimiter: 'comma', columns: '3, 1' })).toEqual([[5, 1]]);
  });

  it('reads every number as the language does', async () => {
    const number = fc
      .tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.nat(12))
      .map(([x, places]) => x.toFixed(places));
    const cells = fc
      .sample(number, { seed: 1, numRuns: 2000 })
      .concat(fc.sample(fc.integer(), { seed: 2, numRuns: 2000 }).map((n, i) => (n / 977).toFixed(i % 12)));
    const { coords } = (await readPoints(bytes(cells.map((cell) => `${cell},0`).join('\n')))).points;
    expect(cells.filter((cell, i) => coords[2 * i] !== Number(cell))).toEqual([]);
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

  it('takes a Lednicer file as it stands when the lines are given', async () => {
    expect(await points('3 3\n0 0\n.5 .1\n1 0\n0 0\n.5 -.1\n1 0', { lines: '1-' })).toHaveLength(7);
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

it('numbers the track segments of GPX before its routes, and passes over comments and extensions', async () => {
  const point = (tag, lat) =>
    `<${tag} lat='${lat}' lon="0"><ele>${lat}</ele><extensions><a:ele>9</a:ele></extensions></${tag}>`;
  const line = (tag, ...lats) => lats.map((lat) => point(tag, lat)).join('');
  const text = bytes(
    `<?xml version="1.0"?><gpx><rte>${line('rtept', 5, 6)}</rte><trk><trkseg/><trkseg>${line('trkpt', 1, 2, 3)}<!-- ${point('trkpt', 4)} --></trkseg></trk></gpx>`,
  );
  expect((await points(text, { part: 0 })).map(([, , z]) => z)).toEqual([1, 2, 3]);
  expect((await points(text, { part: 1 })).map(([, , z]) => z)).toEqual([5, 6]);
  await expect(points(text.subarray(0, -6))).rejects.toThrow('is cut short');
  await expect(points('<gpx>\n<wpt lon="1"/></gpx>')).rejects.toThrow('line 2');
});

it('takes radians where the header says so', async () => {
  const { points } = await readLonLat(bytes(`lat [rad],lon [rad]\n0,${Math.PI / 2}`));
  expect([...points.coords]).toEqual(near([0, 1, 0]));
});

it('shows the layout and the clock that it guessed for poses, and takes others', async () => {
  const text = bytes('0 1 2 3 1 0 0 0\n40 1 2 3 0 1 0 0');
  expect((await readPoses(text)).report).toMatchObject({ layout: 'TUM, with w last', ticksPerSecond: 1 });
  const { times, rotations } = await readPoses(text, { timeUnit: 'ms', columns: '1 2 3 4 6 7 8 5' });
  expect([[...times], [...rotations.coords]]).toEqual([
    [0, 0.04],
    [0, 0, 0, 1, 1, 0, 0, 0],
  ]);
});

it('reads poses from JSON records', async () => {
  const text = bytes(
    '[{"t": 2, "position": {"x": 1, "y": 2, "z": 3}, "orientation": {"w": 1, "x": 0, "y": 0, "z": 0}}]',
  );
  const { positions, rotations } = await readPoses(text);
  expect([readerFor('a.json', text), ...positions.coords, ...rotations.coords]).toEqual([
    'file.poses',
    1,
    2,
    3,
    0,
    0,
    0,
    1,
  ]);
});

describe('the limits', () => {
  it('refuse a file that is too large before reading it', async () => {
    const huge = new Uint8Array(MAX_FILE_SIZE + 1);
    for (const read of [readPoints, readLonLat, readPoses, readCurves])
      await expect(read(huge)).rejects.toThrow('the limit on file size is 256,000,000 bytes');
  });

  it('refuse GeoJSON that is nested too deeply', async () => {
    await expect(points(`{"coordinates":${'['.repeat(5000)}1,2${']'.repeat(5000)}}`)).rejects.toThrow(
      'limit of 100 levels',
    );
  });

  it('refuse a glTF accessor that claims more values than can be held', async () => {
    const gltf = { asset: { version: '2.0' }, accessors: [{ count: 2e9, type: 'VEC4', componentType: 5126 }] };
    await expect(readPoses(bytes(JSON.stringify(gltf)))).rejects.toThrow('limit on output size');
  });
});
