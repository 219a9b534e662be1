import { expect, it } from 'vitest';
import {
  add,
  bilinear,
  combine,
  distance,
  dot,
  identity,
  multiplyVector,
  normalize,
  packPoints,
  project,
  reject,
  scale,
} from '../../../src/geometry/algebra/index.ts';
import { curveLength, pointOnCurve, polylineCurve, segmentControls } from '../../../src/geometry/curve/index.ts';
import { quaternionToMatrix } from '../../../src/geometry/motion/index.ts';
import { evenDegreeCurve, quarticHermite, quarticSpline, unitFromLonLat } from '../../../src/geometry/sphere/index.ts';
import { derivative, expectC1, offSphere, randomUnits, randomVector, samples } from './support.ts';

// Wang and Qin, §3: the running example, its matrix M, and equations 25 to 28 for ρ₀, ρ₁, w₀ and w₁.
const example = { start: [1, 0, 0], startTangent: [0, 1, 0], end: [0, 1, 0], endTangent: [0, 0, 1] };
const M = [
  [5, -4, 4, 4],
  [-4, 5, 4, 4],
  [4, 4, 5, -4],
  [4, 4, -4, -13],
];
const WEIGHTS = [
  [-12, 0, 0, 12],
  [0, -12, 0, 12],
  [-4, -1, -2, 4],
  [2, 2, 1, -2],
];
const controlsOf = (curve) => segmentControls(curve.segments[0], curve.dim);

it("has Wang and Qin's matrix M and weights for every member, however it is picked", () => {
  const picks = [
    {},
    ...randomUnits(20).map((pole) => ({ pole })),
    ...Array.from({ length: 20 }, () => ({ parameters: randomVector(2) })),
  ];
  for (const pick of picks) {
    const controls = controlsOf(quarticHermite(example, pick));
    const size = Math.hypot(...controls[2]);
    const middle = scale(controls[2], 1 / size);
    expect(Math.abs(bilinear(M, middle, middle))).toBeLessThan(1e-11);
    expect(
      distance(
        [0, 4, 1, 3].map((i) => controls[i][3] / size),
        multiplyVector(WEIGHTS, middle),
      ),
    ).toBeLessThan(1e-11);
  }
});

it('reaches every real point of the quadric M, and no other', () => {
  const known = [0, 0, -1, 1];
  for (let trial = 0; trial < 20; trial++) {
    const toward = randomVector(4);
    const middle = project(combine(bilinear(M, toward, toward), known, -2 * bilinear(M, known, toward), toward));
    expect(distance(project(controlsOf(quarticHermite(example, { middle }))[2]), middle)).toBeLessThan(
      1e-9 * (1 + dot(middle, middle)),
    );
  }
  expect(() => quarticHermite(example, { middle: [0, 0, -1.1] })).toThrow('no quartic on the sphere');
});

it('has the control points that Wang and Qin print', () => {
  const points = controlsOf(quarticHermite(example, { middle: [0, 0, -1] })).flatMap(project);
  expect(distance(points, [1, 0, 0, 1, 0.5, 0, 0, 0, -1, 0, 1, 1, 0, 1, 0])).toBeLessThan(1e-12);
});

it('has n independent parameters on the n-sphere, for Δ = 0 and near it too', () => {
  for (const dim of [3, 4, 5, 7]) {
    for (const excess of [0, 1e-9, 0.5]) {
      // Δ = 0 where the product of the end speeds is the square of the chord.
      const [start, end] = randomUnits(2, dim);
      const [startTangent, endTangent] = [start, end].map((point) =>
        scale(normalize(reject(randomVector(dim), point)), distance(start, end) * (1 + excess)),
      );
      const member = (parameters) => quarticHermite({ start, startTangent, end, endTangent }, { parameters });
      const shape = (parameters) => samples(member(parameters), 5).flat();
      const basis = [];
      for (const axis of identity(dim - 1)) {
        const curve = member(scale(axis, 0.05));
        expect(offSphere(curve)).toBeLessThan(1e-12);
        expect(
          distance(derivative(curve, 0, 0), startTangent) + distance(derivative(curve, 0, 1), endTangent),
        ).toBeLessThan(1e-11);
        const fresh = basis.reduce(reject, normalize(combine(1, shape(scale(axis, 1e-5)), -1, shape([]))));
        expect(Math.hypot(...fresh)).toBeGreaterThan(0.01);
        basis.push(normalize(fresh));
      }
    }
  }
});

it('picks the same member on a turned sphere of any centre and radius, and run backwards', () => {
  for (const [radius, center] of [
    [1e-6, [0, 0, 0]],
    [1e6, [1, 2, 3]],
    [40, [5e5, 5e6, 0]],
  ]) {
    const turn = quaternionToMatrix(randomVector(4));
    const carry = (vector) => scale(multiplyVector(turn, vector), radius);
    const place = (point) => add(center, carry(point));
    const { start, startTangent, end, endTangent } = example;
    const data = {
      start: place(end),
      startTangent: scale(carry(endTangent), -1),
      end: place(start),
      endTangent: scale(carry(startTangent), -1),
    };
    const curve = quarticHermite(data, { center, warn: expect.fail });
    expect(distance(pointOnCurve(curve, 0.7), place(pointOnCurve(quarticHermite(example), 0.3))) / radius).toBeLessThan(
      1e-9,
    );
  }
});

it('says so when rounding takes a member off the sphere', () => {
  // Both tangents point straight back along a tiny chord, which sends every member right round the sphere.
  const [start, end] = [0, 1e-3].map((lon) => unitFromLonLat(lon, 0));
  const back = ([x, y]) => scale([y, -x, 0], distance(start, end));
  const warnings = [];
  const curve = quarticHermite(
    { start, startTangent: back(start), end, endTangent: back(end) },
    { warn: (text) => warnings.push(text) },
  );
  expect(offSphere(curve)).toBeGreaterThan(1e-12);
  expect(warnings.at(-1)).toContain('off the sphere');
});

it('makes a spline with no loop where short steps meet long ones at sharp turns', () => {
  for (let trial = 0; trial < 24; trial++) {
    const dim = 3 + (trial % 4);
    let point = normalize(randomVector(dim));
    const units = Array.from(
      { length: 12 },
      (_, i) => (point = normalize(combine(1, point, i % 2 ? 1e-5 : 1e-2, randomVector(dim)))),
    );
    const curve = quarticSpline(packPoints(units), { closed: trial % 3 === 0, center: [0, 0, 0] });
    expectC1(curve);
    expect(offSphere(curve)).toBeLessThan(1e-12);
    expect(
      curveLength(curve) / curveLength(polylineCurve(packPoints(curve.closed ? [...units, units[0]] : units))),
    ).toBeLessThan(2);
  }
});

it.each([1, 2, 3, 8, 16])('makes a curve of degree 2 × %s on a sphere of any centre', (degree) => {
  const curve = evenDegreeCurve(
    Array.from({ length: degree + 1 }, () => add([2, 0, 0], randomVector(3))),
    'ellipsoid',
    [7, 7, 7],
    [10, -20, 30],
  );
  expect(controlsOf(curve)).toHaveLength(2 * degree + 1);
  expect(offSphere(curve, [10, -20, 30], 7)).toBeLessThan(1e-12);
});
