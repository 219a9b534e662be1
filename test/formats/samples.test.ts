import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readCurves, readerFor, readLonLat, readPoints, readPoses } from '../../src/formats/index.ts';
import { packPoints, unpackPoints } from '../../src/geometry/algebra/points.ts';
import { closestPoints } from '../../src/geometry/curve/index.ts';
import { launchBrowser } from '../support/browser.ts';
import { dataPath, hasData, readData } from '../support/data.ts';
import { near } from './support.ts';

const SAMPLES = [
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
];
const READERS = {
  'file.points': readPoints,
  'file.lonLat': readLonLat,
  'file.poses': readPoses,
  'file.curves': readCurves,
};

const read = (name, options = {}) => READERS[readerFor(name, readData(name))](readData(name), options);
const textOf = (name) => Buffer.from(readData(name)).toString('latin1');
const named = (pattern) => SAMPLES.map(([name]) => name).filter((name) => pattern.test(name));
/** The lines that are nothing but numbers, read in the plainest way. */
const rowsOf = (name) =>
  textOf(name)
    .split('\n')
    .filter((line) => line.trim())
    .map((line) =>
      line
        .trim()
        .split(/[\s,]+/)
        .map(Number),
    )
    .filter((row) => row.every(Number.isFinite));
const onSphere = (...degrees) => {
  const [lon, lat] = degrees.map((angle) => (angle * Math.PI) / 180);
  return near([Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)], 12);
};

describe.skipIf(!hasData)('the public sample', () => {
  it('files are all tested here', () => {
    const present = readdirSync(dataPath('.'), { recursive: true }).filter((name) => /.\/.*\./.test(name));
    expect(present.sort()).toEqual([...named(/./), 'airfoil/naca2412.dat'].sort());
  });

  it.each(SAMPLES)('%s has %i items in %i dimensions, and no doubt about it', async (name, count, dim) => {
    const warnings = [];
    const result = await read(name, { part: 0, warn: (message) => warnings.push(message) });
    const packed = result.points ?? result.rotations;
    expect(
      packed ? [packed.coords.length / packed.dim, packed.dim] : [result.curves.length, result.curves[0].dim],
    ).toEqual([count, dim]);
    expect(warnings).toEqual([]);
  });

  it('naca2412.dat is refused with its line numbers', async () => {
    await expect(read('airfoil/naca2412.dat')).rejects.toThrow('lines 2, 3, 20, 38');
  });

  it.each(named(/^(track|space|airfoil\/(?!clarky))/))('%s has the numbers of its first columns', async (name) => {
    const { points } = await read(name);
    expect(unpackPoints(points)).toEqual(rowsOf(name).map((row) => row.slice(0, points.dim)));
  });

  it('clarky.dat runs from the trailing edge round the nose', async () => {
    const rows = rowsOf('airfoil/clarky.dat');
    expect(unpackPoints((await read('airfoil/clarky.dat')).points)).toEqual([
      ...rows.slice(1, 62).reverse(),
      ...rows.slice(63),
    ]);
  });

  it.each(named(/^pose/))('%s has its times in seconds and w last', async (name) => {
    const [{ times, positions, rotations }, rows] = [await read(name), rowsOf(name)];
    const [order, rate] = name.includes('euroc') ? [[5, 6, 7, 4], 1e9] : [[4, 5, 6, 7], 1];
    expect(unpackPoints(positions)).toEqual(rows.map((row) => row.slice(1, 4)));
    expect(unpackPoints(rotations)).toEqual(
      rows.map((row) =>
        near(
          order.map((k) => row[k]),
          3,
        ),
      ),
    );
    expect([...times]).toEqual(
      near(
        rows.map(([time]) => (time - rows[0][0]) / rate),
        5,
      ),
    );
  });

  it('the hurricane has latitude before longitude', async () => {
    const [header, ...rows] = textOf('sphere/hurricane_ioke_2006.csv')
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const [lon, lat] = ['longitude', 'latitude'].map((name) => header.findIndex((cell) => cell.toLowerCase() === name));
    expect(unpackPoints((await read('sphere/hurricane_ioke_2006.csv')).points)).toEqual(
      rows.map((row) => onSphere(row[lon], row[lat])),
    );
  });

  it.each(named(/geojson$/))('%s is on the sphere', async (name) => {
    const places = [...textOf(name).matchAll(/\[\s*(-?[\d.]+),\s*(-?[\d.]+)\s*\]/g)];
    expect(unpackPoints((await read(name)).points)).toEqual(places.map(([, lon, lat]) => onSphere(lon, lat)));
  });

  it('the walks have three segments, with their heights, and steps as long as on the globe', async () => {
    const name = 'gpx/korita-zbevnica.gpx';
    const { points, report } = await read(name);
    expect(report.parts).toEqual(['358 points', '176 points', '337 points']);
    const [local, globe] = [points, (await readLonLat(readData(name))).points].map(unpackPoints);
    const step = (list, i, dim) => Math.hypot(...list[i].slice(0, dim).map((x, k) => x - list[0][k]));
    expect(step(local, 200, 2) / (6_371_000 * step(globe, 200, 3))).toBeCloseTo(1, 2);
    expect(local.every(([, , z]) => z > 721 && z < 1052)).toBe(true);
  });

  it('the fox has 20 rotation tracks in each of three animations', async () => {
    const tracks = await Promise.all([0, 20, 40].map((part) => read('gltf/Fox.glb', { part })));
    expect([tracks[0].report.parts.length, ...tracks.map(({ times }) => times.length)]).toEqual([60, 83, 18, 25]);
  });

  it('icons lie where Chromium draws them', async () => {
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      for (const name of named(/svg$/)) {
        await page.setContent(textOf(name));
        const drawn = await page.$$eval('path', (paths) =>
          paths.flatMap((path) =>
            Array.from({ length: 60 }, (_, i) => path.getPointAtLength((i / 60) * path.getTotalLength())).map(
              ({ x, y }) => [x, -y],
            ),
          ),
        );
        const gaps = (await read(name)).curves.map((curve) => closestPoints(curve, packPoints(drawn)).distances);
        expect(Math.max(...drawn.map((_, i) => Math.min(...gaps.map((gap) => gap[i])))), name).toBeLessThan(0.005);
      }
    } finally {
      await browser.close();
    }
  }, 120_000);
});
