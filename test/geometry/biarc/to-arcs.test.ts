import { describe, expect, it } from 'vitest';
import { packPoints, pointCount, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import { add, angleBetween, distance, scale } from '../../../src/geometry/algebra/vector.ts';
import { biarcSpline, curveToArcs } from '../../../src/geometry/biarc/index.ts';
import {
  bezierCurve,
  circleCurve,
  complementCurve,
  frenetFrame,
  interpolatePoints,
  makeCurve,
  parameterAt,
  polylineCurve,
} from '../../../src/geometry/curve/index.ts';
import { gapTo, headingOf, kinksOf, largest, randomVectors, samplesOf } from './support.ts';

const { uniform, vector, rotation } = randomVectors(5);
const pointsIn = (text) => text.split(' ').map((point) => point.split(',').map(Number));
const bezier = (text) => bezierCurve(packPoints(pointsIn(text)));
const isLine = (curve) => curve.segments.map((segment) => segment.length === 2 * curve.dim + 2);

/** Checks every promise against closest points, frames and derivatives of the finished curve. */
function expectFollows(source, tolerance, options = {}) {
  const result = curveToArcs(source, tolerance, options);
  const { curve, deviation, corners } = result;
  const dense = (own) => samplesOf(own, Math.ceil(4 + 200 / own.segments.length));
  const rounding = 1e-14 * largest(dense(source).flat().map(Math.abs));
  expect(deviation).toBeLessThanOrEqual(tolerance);
  const measured = Math.max(gapTo(curve, dense(source)), gapTo(source, dense(curve)));
  expect(measured).toBeLessThanOrEqual(deviation + 1e-3 * tolerance + rounding);
  expect(kinksOf(curve).filter((kink) => kink > 1e-5).length).toBeLessThanOrEqual(pointCount(corners));
  expect(result.kink).toBeLessThan(1e-5);
  for (const [i, segment] of curve.segments.entries()) {
    const [a, b] = [0, 0.4].map((t) => frenetFrame(curve, parameterAt(curve, i, t)).curvature);
    const length = curve.breaks[i + 1] - curve.breaks[i];
    expect(Math.abs(a - b) * length).toBeLessThan(1e-9 + (100 * rounding) / length);
    expect(segment[2 * curve.dim + 1]).toBeGreaterThan(-1e-6);
  }
  return { ...result, count: curve.segments.length };
}

describe('a curve turned to arcs', () => {
  it.each([
    ['a wave', 0, '0,0 1,2 2,-1 3,1'],
    ['a twisted cubic far away', 0, '1e6,0,0 1000001,2,0 1000002,-1,1 1e6,1,3'],
    ['a loop that ends where it starts', 0, '0,0 2,2 -2,2 0,0'],
    ['a cusp', 1, '0,0 2,2 0,2 2,0'],
    ['a cusp but for rounding', 1, '0,0 2,2 0,2.00000001 2,0'],
    ['a tight turn', 0, '0,0 2,2 0.2,2 2,0'],
    ['a control point at one end', 0, '0,0 0,0 1,1 2,0'],
    ['a control point all but at one end', 0, '0,0 -1e-9,1e-9 1,1 2,0'],
    ['out and back along a line', 1, '0,0 2,1 0,0'],
  ])('follows %s, with %i corners', (_name, corners, points) => {
    const result = expectFollows(bezier(points), 1e-3);
    expect(pointCount(result.corners)).toBe(corners);
    expect(result.count).toBeLessThanOrEqual(24);
  });

  it('keeps a cusp at its very place', () => {
    const { corners, curve } = curveToArcs(bezier('0,0 2,2 0,2 2,0'), 0.05);
    expect(distance(unpackPoints(corners)[0], [1, 1.5])).toBeLessThan(1e-12);
    expect(largest(kinksOf(curve))).toBeCloseTo(Math.PI, 9);
  });

  it.each([
    ['control points at both ends', 1, bezier('0,0 0,0 1,1 1,1')],
    ['a line that stops and goes on', 1, bezier('0,0 1,1 0,0 1,1')],
    ['a line that doubles back', 3, bezier('0,0 3,0 -2,0 1,0')],
    ['a nearly straight spline', 1, interpolatePoints(packPoints(pointsIn('0,0 5,1e-9 10,0 15,0')))],
    [
      'a square with repeats and a point on a side',
      4,
      makeCurve(
        [
          [0, 1],
          [1, 1],
          [1, 2],
          [2, 3],
          [3, 4],
          [4, 0],
        ].map((ends) => ends.map((i) => pointsIn('0,0,1 1,0,1 2,0,1 2,2,1 0,2,1')[i])),
        { closed: true },
      ),
    ],
  ])('makes %s into %i lines', (_name, count, source) => {
    expect(isLine(expectFollows(source, 1e-3).curve)).toEqual(Array(count).fill(true));
  });

  it('gives corners their exact coordinates', () => {
    const { curve } = curveToArcs(polylineCurve(packPoints(pointsIn('0,0 5,1e-9 10,0 10,3'))), 0.01);
    expect(curve.segments.map((segment) => [...segment])).toEqual(pointsIn('0,0,1,10,0,1 10,0,1,10,3,1'));
  });

  it('keeps the lines and arcs that the curve has, and cuts circles in halves', () => {
    const w = Math.SQRT1_2;
    const slot = makeCurve(
      [
        `0,0,1 5,0,1`,
        `5,0,1 ${6 * w},0,${w} 6,1,1`,
        `6,1,1 ${6 * w},${2 * w},${w} 5,2,1`,
        '5,2,1 0,2,1',
        '0,2,1 -1,0,0 0,0,1',
      ].map(pointsIn),
      { closed: true },
    );
    for (const tolerance of [0.1, 1e-6]) {
      const { curve, deviation, corners } = expectFollows(slot, tolerance);
      expect(isLine(curve)).toEqual([true, false, true, false]);
      expect([deviation < 1e-14, pointCount(corners)]).toEqual([true, 0]);
    }
    expect(expectFollows(circleCurve([5e5, 5e6], 3), 1e-3).count).toBe(2);
    expect(expectFollows(complementCurve(makeCurve([pointsIn(`1,0,1 ${w},${w},${w} 0,1,1`)])), 1e-6).count).toBe(2);
  });

  it('thins out a spline of needlessly many arcs', () => {
    const fine = biarcSpline(packPoints(samplesOf(bezier('0,0 1,2 2,-1 3,1'), 200))).curve;
    expect(expectFollows(fine, 0.01).count).toBeLessThanOrEqual(10);
  });

  it('comes within a tenth of the count at which arcs through points of a spiral reach the tolerance', () => {
    // An arc of length l through three points of y = c·x³ is off by c·l³/(12√3); Hermite biarcs need 1.45 times as many.
    const [c, tolerance] = [0.01, 2e-9];
    const least = Math.cbrt(c / (12 * Math.sqrt(3) * tolerance));
    const spiral = bezierCurve(
      packPoints([
        [0, 0],
        [1 / 3, 0],
        [2 / 3, 0],
        [1, c],
      ]),
    );
    expect(expectFollows(spiral, tolerance).count).toBeLessThan(1.1 * least);
  });

  it('keeps the tangents at the ends', () => {
    const { curve } = curveToArcs(bezier('0,0 1,2 2,-1 3,1'), 0.05);
    expect(largest([headingOf(curve, 0, 0), headingOf(curve, -1, 1)].map((v) => angleBetween(v, [1, 2])))).toBeLessThan(
      1e-12,
    );
  });

  it('turns a fine polyline into arcs when told what is no corner, and keeps its long sides straight', () => {
    const half = (x, turn) =>
      Array.from({ length: 41 }, (_, i) => [
        x + Math.cos(turn + (Math.PI * i) / 40),
        Math.sin(turn + (Math.PI * i) / 40),
      ]);
    const outline = polylineCurve(packPoints([...half(5, -Math.PI / 2), ...half(0, Math.PI / 2)]), { closed: true });
    expect(curveToArcs(outline, 0.01).curve.segments).toHaveLength(82);
    const { curve, corners, count } = expectFollows(outline, 0.01, { cornerAngle: 0.2 });
    expect([pointCount(corners), isLine(curve).filter(Boolean).length]).toEqual([0, 2]);
    expect(count).toBeLessThanOrEqual(10);
  });

  it('keeps its promises on random curves in 2 to 4 dimensions', () => {
    for (let trial = 0; trial < 40; trial++) {
      const dim = 2 + (trial % 3);
      const tolerance = 10 ** (-4 * uniform());
      const points = packPoints(Array.from({ length: 3 + (trial % 5) }, () => vector(dim)));
      const weights = unpackPoints(points).map(() => Math.exp(4 * uniform()));
      const closed = trial % 8 < 4;
      const source = [
        bezierCurve(points),
        bezierCurve(points, weights),
        interpolatePoints(points, { closed }),
        polylineCurve(points, { closed }),
      ][trial % 4];
      expectFollows(source, tolerance, { cornerAngle: trial % 4 === 3 ? Math.PI / 2 : 0 });
    }
  });

  it('keeps its promises ever nearer to a cusp', () => {
    for (let power = 0; power < 16; power++)
      for (const side of [1, -1]) expectFollows(bezier(`0,0 2,2 ${side * 10 ** -power},2 2,0`), 1e-3);
  });

  it('gives the same arcs turned, far away, tiny and huge', () => {
    const points = pointsIn('0,0,0 9,0,1 2,0.1,0 4,5,2');
    const joints = (move, size) =>
      unpackPoints(curveToArcs(interpolatePoints(packPoints(points.map(move))), 0.01 * size).joints);
    const plain = joints((point) => point, 1);
    const moves = [
      [rotation(3), 1],
      [(point) => add(point, [5e5, 5e6]), 1],
      ...[1e-6, 1e6].map((size) => [(point) => scale(point, size), size]),
    ];
    for (const [move, size] of moves) {
      const moved = joints(move, size);
      expect(moved).toHaveLength(plain.length);
      expect(largest(moved.map((joint, i) => distance(joint, move(plain[i]))))).toBeLessThan(1e-4 * size);
    }
  });

  it('keeps a gap, and reports progress on a long curve', () => {
    const apart = makeCurve(['0,0,1 1,0,1', '2,0,1 3,0,1'].map(pointsIn));
    expect(curveToArcs(apart, 0.01).curve.segments).toEqual(apart.segments);
    const parts = [];
    const zigzag = polylineCurve(packPoints(Array.from({ length: 5000 }, (_, i) => [i, i % 2])));
    curveToArcs(zigzag, 0.01, { progress: (part) => parts.push(part) });
    expect(parts).toEqual(parts.toSorted((a, b) => a - b));
    expect(parts.at(-1)).toBeGreaterThan(0.9);
  });

  it('says what it cannot do', () => {
    for (const tolerance of [0, -1, 1e-12, Number.NaN])
      expect(() => curveToArcs(bezier('0,0 1,2 3,1'), tolerance)).toThrow(/must be over .*, not/);
    expect(() => curveToArcs(bezier('1,1 1,1 1,1'), 0.1)).toThrow(/has no length/);
    expect(() => curveToArcs(makeCurve([pointsIn('0,0,1 -2,-2,-2 2,0,1')]), 0.1)).toThrow(/through infinity/);
    expect(() => curveToArcs(bezier('0,0 1,2 3,1'), 0.1, { cornerAngle: 2 })).toThrow(/right angle/);
  });
});
