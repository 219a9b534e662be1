import { describe, expect, it } from 'vitest';
import { readLonLat } from '../../../src/formats/read/points.ts';
import { packPoints, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import {
  add,
  angleBetween,
  combine,
  cross,
  distance,
  dot,
  norm,
  normalize,
  scale,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import { biarcSpline, sphereBiarcSpline, sphereBiarcs, TANGENT_RULES } from '../../../src/geometry/biarc/index.ts';
import { curveJoins, curveLength } from '../../../src/geometry/curve/index.ts';
import { unitFromLonLat } from '../../../src/geometry/sphere/index.ts';
import { hasData, readData } from '../../support/data.ts';
import { gapTo, headingOf, kinksOf, largest, randomVectors, samplesOf } from './support.ts';

const { uniform, vector, unit, rotation } = randomVectors(3);
const several = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const pointsIn = (text) => packPoints(text.split(' ').map((point) => point.split(',').map(Number)));
const offSphere = (curve, center = [], radius = 1) =>
  largest(samplesOf(curve).map((point) => Math.abs(distance(point, center) / radius - 1)));
const apart = (a, b) => largest(a.map((point, i) => distance(point, b[i])));

describe('a biarc spline on a sphere', () => {
  it.each(TANGENT_RULES)(
    'passes smoothly through its points on any sphere in 3 to 6 dimensions (%s)',
    (tangentRule) => {
      for (let trial = 0; trial < 16; trial++) {
        const [dim, radius] = [3 + (trial % 4), 10 ** (12 * uniform() - 6)];
        const center = scale(vector(dim), radius);
        const points = several(10, () => combine(1, center, radius, unit(dim)));
        const options = { closed: trial > 7, center: trial % 3 ? center : undefined, tangentRule };
        const { curve, length, kink, deviation, joints } = sphereBiarcs(packPoints(points), options);
        expect(Math.max(offSphere(curve, center, radius), deviation / radius)).toBeLessThan(1e-12);
        expect(gapTo(curve, [...points, ...unpackPoints(joints)]) / radius).toBeLessThan(1e-12);
        expect(largest([kink, ...kinksOf(curve)])).toBeLessThan(1e-12);
        expect(length / curveLength(curve)).toBeCloseTo(1, 9);
        expect(curve.closed).toBe(trial > 7);
      }
    },
  );

  const points = several(6, () => unit(3));
  const tangentsBy = (tangentRule) => unpackPoints(sphereBiarcs(packPoints(points), { tangentRule }).tangents);

  it('has the tangents of algorithm 6.3.1', () => {
    const along = (i, at) =>
      scale(normalize(cross(cross(points[i], points[i + 1]), points[at])), Math.acos(dot(points[i], points[i + 1])));
    const wanted = several(6, (i) => normalize(add(i > 0 ? along(i - 1, i) : [], i < 5 ? along(i, i) : [])));
    expect(apart(tangentsBy('geodesic'), wanted)).toBeLessThan(1e-12);
  });

  it('has the tangents of algorithm 4.4.1, which inside are those of the parabolas too', () => {
    const wanted = several(6, (i) => {
      const [before, after] = [points[i - 1] ?? points[2], points[i + 1] ?? points[3]];
      return normalize(cross(cross(subtract(points[i], before), subtract(after, points[i])), points[i]));
    });
    expect(apart(tangentsBy('conic'), wanted)).toBeLessThan(1e-12);
    expect(apart(tangentsBy(undefined).slice(1, -1), wanted.slice(1))).toBeLessThan(1e-12);
  });

  it('takes the tangents that it is given, and estimates those that are zero', () => {
    const own = points.map((point, i) => (i % 2 ? [0, 0, 0] : normalize(cross(point, [0, 0, 3]))));
    const repeated = (list) => packPoints([list[0], ...list]);
    const curve = sphereBiarcSpline(repeated(points), { tangents: repeated(own), tangentRule: 'conic' });
    const wanted = own.map((tangent, i) => (i % 2 ? tangentsBy('conic')[i] : tangent));
    expect(largest(several(5, (i) => angleBetween(headingOf(curve, 2 * i, 0), wanted[i])))).toBeLessThan(1e-12);
    expect(() => sphereBiarcSpline(packPoints(points), { tangents: packPoints(own.slice(1)) })).toThrow(
      /5 vectors for 6 points/,
    );
    expect(() => sphereBiarcSpline(packPoints(points), { tangents: packPoints(points) })).toThrow(
      /tangent 0 has no part/,
    );
  });

  it('changes only four spans when a point moves', () => {
    const path = several(12, () => unit(4));
    const [a, b] = [path, path.with(6, unit(4))].map((own) =>
      unpackPoints(sphereBiarcs(packPoints(own), { center: [] }).joints),
    );
    expect(a.flatMap((joint, i) => (distance(joint, b[i]) > 1e-12 ? [i] : []))).toEqual([4, 5, 6, 7]);
  });

  it('has no arc over a half circle with forward tangents, even back and forth along the equator', () => {
    const folded = [0, 11, 2, 13].map((longitude) => unitFromLonLat(longitude, 0));
    for (const path of [folded, ...several(20, (i) => several(8, () => unit(3 + (i % 2))))]) {
      const { curve } = sphereBiarcs(packPoints(path), { tangentRule: 'forward', center: [] });
      expect(curve.segments.every((segment) => segment[2 * curve.dim + 1] > -1e-9)).toBe(true);
    }
  });

  it('joins antipodes only when it has tangents', () => {
    const ends = pointsIn('1,0,0 -1,0,0');
    expect(() => sphereBiarcSpline(ends)).toThrow(/points 0 and 1 are antipodal/);
    expect(() => sphereBiarcSpline(ends, { tangents: pointsIn('0,1,0 0,0,0') })).toThrow(/point 1 .* antipodal/);
    expect(sphereBiarcs(ends, { tangents: pointsIn('0,1,0 0,-1,0') }).length).toBeCloseTo(Math.PI, 12);
  });

  it.each(TANGENT_RULES)(
    'crosses a pole and the antimeridian, turns straight back, and takes close points (%s)',
    (tangentRule) => {
      const route = (...places) =>
        sphereBiarcs(packPoints(places.map((place) => unitFromLonLat(...place))), { tangentRule, center: [] });
      expect(route([0, 60], [0, 90], [180, 70], [-180, 30]).length).toBeCloseTo(Math.PI / 2, 12);
      expect(route([170, 0], [-170, 0]).length).toBeCloseTo(Math.PI / 9, 12);
      for (const { curve } of [
        route([0, 0], [20, 5], [0, 0], [9, 30]),
        route([0, 0], [20, 0], [5, 0], [15, 0]),
        route([0, 0], [20, 5], [20, 5 + 1e-6], [20 + 1e-6, 5], [9, 30]),
      ]) {
        expect(offSphere(curve)).toBeLessThan(1e-12);
        expect(largest(kinksOf(curve))).toBeLessThan(1e-6);
      }
    },
  );

  it.skipIf(!hasData).each(TANGENT_RULES)('follows the track of hurricane Ioke closely (%s)', async (tangentRule) => {
    const track = (await readLonLat(readData('sphere/hurricane_ioke_2006.csv'))).points;
    const fixes = unpackPoints(track);
    const { curve, length } = sphereBiarcs(track, { tangentRule });
    const polygon = fixes.slice(1).reduce((sum, fix, i) => sum + angleBetween(fix, fixes[i]), 0);
    expect(fixes).toHaveLength(83);
    expect(Math.max(offSphere(curve), gapTo(curve, fixes))).toBeLessThan(1e-12);
    expect(largest(kinksOf(curve))).toBeLessThan(1e-11);
    expect(length / polygon).toBeGreaterThan(1);
    expect(length / polygon).toBeLessThan(1.01);
  });

  it.skipIf(!hasData).each(['antarctica_coastline', 'greenland_ring'])('closes round the coast in %s', async (name) => {
    const coast = (await readLonLat(readData(`sphere/${name}.geojson`))).points;
    for (const tangentRule of TANGENT_RULES) {
      const curve = sphereBiarcSpline(coast, { tangentRule });
      expect(curve.closed).toBe(true);
      expect(Math.max(offSphere(curve), gapTo(curve, unpackPoints(coast)))).toBeLessThan(1e-12);
      expect(largest(kinksOf(curve))).toBeLessThan(1e-10);
    }
  });
});

describe('a free biarc spline', () => {
  it('is C¹ through random points in 2 to 5 dimensions, with no arc over a half circle', () => {
    for (let trial = 0; trial < 40; trial++) {
      const points = several(3 + (trial % 7), () => scale(vector(2 + (trial % 4)), Math.exp(3 * uniform())));
      const { curve } = biarcSpline(packPoints(points), { closed: trial % 3 === 0 });
      expect(gapTo(curve, points)).toBeLessThan(1e-12);
      expect(curveJoins(curve, 1e-10).every(({ parametric }) => parametric >= 1)).toBe(true);
      expect(curve.segments.every((segment) => segment[2 * curve.dim + 1] > -1e-9)).toBe(true);
    }
  });

  it('is the circle that unevenly spaced points lie on', () => {
    const points = packPoints([0, 0.1, 1, 3.5, 3.6, 5].map((angle) => [2 * Math.cos(angle), 2 * Math.sin(angle)]));
    expect(offSphere(biarcSpline(points).curve, [], 2)).toBeLessThan(1e-13);
    expect(biarcSpline(points, { closed: true }).length).toBeCloseTo(4 * Math.PI, 12);
  });

  it.each(TANGENT_RULES)('is straight for two points and for nearly collinear ones (%s)', (tangentRule) => {
    expect(biarcSpline(pointsIn('0,0 3,4'), { tangentRule }).length).toBeCloseTo(5, 14);
    const { curve } = biarcSpline(pointsIn('0,0 5,1e-9 10,0 15,0'), { tangentRule });
    expect(largest(samplesOf(curve).map(([, y]) => Math.abs(y)))).toBeLessThan(2e-9);
  });

  it.each(['0,0 9,0 2,0.1', '0,0 9,0 2,0', '0,0 9,0 0,0', '0,0 1,0 -8,0 -7,0'])(
    'makes no far excursion at the fold %s',
    (text) => {
      const { curve } = biarcSpline(pointsIn(text));
      expect(largest(samplesOf(curve).map(norm))).toBeLessThan(10);
      expect(largest(kinksOf(curve))).toBeLessThan(1e-12);
    },
  );

  it('merges repeats with a notice, and names the points that it cannot join', () => {
    const warnings = [];
    const { curve } = biarcSpline(pointsIn('0,0 1,1 1,1 2,0 3,2'), { warn: (text) => warnings.push(text) });
    expect(curve).toEqual(biarcSpline(pointsIn('0,0 1,1 2,0 3,2')).curve);
    expect(warnings).toEqual(['merged 1 repeated point']);
    expect(() => biarcSpline(pointsIn('1,1'))).toThrow(/at least 2 distinct points/);
    expect(() => biarcSpline(pointsIn('0,1 0,1 0,0 1,0'), { tangents: pointsIn('0,0 0,0 -1,0 -1,0') })).toThrow(
      /between points 2 and 3, .* points backwards/,
    );
  });

  it.each(TANGENT_RULES)('is the same turned, far away, tiny and huge (%s)', (tangentRule) => {
    const [points, turn] = [several(6, () => vector(3)), rotation(3)];
    const joints = (move) => unpackPoints(biarcSpline(packPoints(points.map(move)), { tangentRule }).joints);
    for (const [size, offset] of [
      [1, [5e5, 5e6]],
      [1e-6, []],
      [1e6, []],
    ]) {
      const move = (point) => add(scale(turn(point), size), offset);
      expect(apart(joints(move), joints((point) => point).map(move)) / size).toBeLessThan(1e-7);
    }
  });
});
