import { describe, expect, it } from 'vitest';
import {
  add,
  angleBetween,
  combine,
  distance,
  dot,
  norm,
  normalize,
  reject,
  scale,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import { biarc, JOINT_RULES, jointLocus } from '../../../src/geometry/biarc/index.ts';
import { curveLength, frenetFrame, pointOnCurve } from '../../../src/geometry/curve/index.ts';
import { axisAlignedForm } from '../../../src/geometry/quadric/standard.ts';
import {
  dataOf,
  gapTo,
  gradientOf,
  headingOf,
  kinksOf,
  largest,
  offQuadric,
  randomVectors,
  SURFACES,
  samplesOf,
  sphereIn,
} from './support.ts';

const { uniform, vector, unit, rotation } = randomVectors(2);
const freeData = (dim) => dataOf(...[0, 1, 2, 3].map(() => vector(dim)));
const tangentTo = (quadric, point) => normalize(reject(vector(point.length), normalize(gradientOf(quadric, point))));
const dataOn = (quadric, start, end) => dataOf(start, tangentTo(quadric, start), end, tangentTo(quadric, end));

/** Data whose end tangent is `gap` from the mirror image of the start tangent. */
function nearlySingular(dim, gap) {
  const { start, startTangent, end } = dataOn(sphereIn(dim), unit(dim), unit(dim));
  const chord = normalize(subtract(end, start));
  const mirrored = combine(1, startTangent, -2 * dot(startTangent, chord), chord);
  return dataOf(start, startTangent, end, reject(combine(1, mirrored, gap, vector(dim)), end));
}

function expectSmooth(data, options, most = 1e-9) {
  const result = biarc(data, options);
  const { curve } = result;
  const ends = [
    angleBetween(headingOf(curve, 0, 0), data.startTangent),
    angleBetween(headingOf(curve, -1, 1), data.endTangent),
  ];
  expect(largest([...ends, ...kinksOf(curve)])).toBeLessThan(most);
  expect(distance(pointOnCurve(curve, 0), data.start) + distance(pointOnCurve(curve, 1), data.end)).toBeLessThan(1e-13);
  return result;
}

describe('biarcs', () => {
  it('are smooth under every rule in 2 to 5 dimensions, and each rule wins at its own aim', () => {
    for (let trial = 0; trial < 100; trial++) {
      const data = freeData(2 + (trial % 4));
      const all = JOINT_RULES.map((rule) => expectSmooth(data, { rule }));
      const [equalChord, , , leastTwist, fair] = all;
      expect(distance(equalChord.joint, data.start) / distance(equalChord.joint, data.end)).toBeCloseTo(1, 10);
      const minor = ({ curve }) => curve.segments.every((segment) => segment[2 * curve.dim + 1] > 0);
      const ratio = ({ radii }) => Math.min(...radii) / Math.max(...radii);
      for (const other of all) {
        expect(leastTwist.twist).toBeLessThan(other.twist + 1e-8);
        if (minor(other)) expect(ratio(fair)).toBeGreaterThan(ratio(other) - 1e-6);
      }
    }
  });

  it("have the tangent legs of Wang's equations 6.7, 6.8 and 6.9", () => {
    for (let trial = 0; trial < 50; trial++) {
      const data = dataOn(sphereIn(4), unit(4), unit(4));
      const { start: x0, startTangent: t0, end: x1, endTangent: t1 } = data;
      const [a, p, q, c] = [1 - dot(t0, t1), dot(x1, t0), dot(x0, t1), dot(x0, x1) - 1];
      const root = Math.sqrt(-c * a - p * q);
      const k = (q - p + Math.sqrt((p - q) ** 2 - 4 * a * c)) / (2 * a);
      const legs = {
        equalChord: [-c / (p + root), -c / (root - q)],
        equalK: [k, k],
        minimalTwist: [(q + root) / a, (root - p) / a],
      };
      for (const [rule, [k0, k1]] of Object.entries(legs)) {
        const joint = combine(k1 / (k0 + k1), combine(1, x0, k0, t0), k0 / (k0 + k1), combine(1, x1, -k1, t1));
        expect(distance(biarc(data, { rule, quadric: sphereIn(4) }).joint, joint)).toBeLessThan(1e-10);
      }
    }
  });

  it.each([3, 4, 6])('stay on a sphere in %i dimensions for singular and nearly singular data', (dim) => {
    const quadric = sphereIn(dim);
    for (const gap of [0, 1e-15, 1e-13, 1e-12, 1e-11, 1e-9, 1e-6, 1e-3, 1]) {
      for (let trial = 0; trial < 5; trial++) {
        const data = nearlySingular(dim, gap);
        const { curve, radii } = expectSmooth(data, { quadric }, 2e-12);
        expect(offQuadric(quadric, curve)).toBeLessThan(1e-12);
        if (gap === 0) expect(radii[0] / radii[1]).toBeCloseTo(1, 10);
        for (const rule of JOINT_RULES)
          expect(offQuadric(quadric, expectSmooth(data, { quadric, rule }, 1e-6).curve)).toBeLessThan(1e-12);
      }
    }
  });

  it('stay on a sphere when the ends are close, even where an arc is all but a whole circle', () => {
    const quadric = sphereIn(3);
    for (const apart of [1e-1, 1e-2, 1e-3, 1e-5, 1e-8]) {
      for (let trial = 0; trial < 10; trial++) {
        const start = unit(3);
        const way = tangentTo(quadric, start);
        const end = normalize(combine(1, start, apart, way));
        const backwards = dataOf(start, scale(way, -1), end, reject(scale(way, -1), end));
        for (const data of [dataOn(quadric, start, end), backwards])
          expect(offQuadric(quadric, expectSmooth(data, { quadric }, 1e-13 / apart).curve)).toBeLessThan(1e-12);
      }
    }
  });

  it('report the length, winding, curvatures and twist that their curve has', () => {
    const { quadric, at } = SURFACES.ellipsoid;
    for (let trial = 0; trial < 20; trial++) {
      const data = trial % 2 ? freeData(3) : dataOn(quadric, at(...vector(2)), at(...vector(2)));
      const { curve, length, winding, curvatures, radii, twist } = biarc(data, trial % 2 ? {} : { quadric });
      const frames = [-1e-12, 0].map((step) => frenetFrame(curve, curve.breaks[1] + step));
      expect(length / curveLength(curve)).toBeCloseTo(1, 9);
      expect(winding * distance(data.start, data.end)).toBeCloseTo(length, 9);
      expect(Math.cos(twist)).toBeCloseTo(Math.abs(dot(frames[0].binormal, frames[1].binormal)), 9);
      for (const i of [0, 1]) expect(curvatures[i] / frames[i].curvature).toBeCloseTo(1, 6);
      if (trial % 2) expect(radii[0] * curvatures[0]).toBeCloseTo(1, 10);
    }
  });

  it('have a straight piece, of radius and curvature 0, where the joint is on a tangent', () => {
    const { radii, curvatures, length } = expectSmooth(dataOf([0, 0], [1, 0], [3, 1], [0, 1]), { joint: [2, 0] });
    expect(distance([...radii, ...curvatures, length], [0, 1, 0, 1, 2 + Math.PI / 2])).toBeLessThan(1e-12);
  });

  it.each(JOINT_RULES)('are the same turned, far away, tiny and huge (%s)', (rule) => {
    const [data, turn] = [freeData(3), rotation(3)];
    const { joint } = biarc(data, { rule });
    for (const [size, offset] of [
      [1, [5e5, 5e6]],
      [1e-6, []],
      [1e6, []],
      [1e-200, []],
      [1e200, []],
    ]) {
      const move = (point) => add(scale(turn(point), size), offset);
      const moved = biarc(dataOf(move(data.start), turn(data.startTangent), move(data.end), turn(data.endTangent)), {
        rule,
      });
      expect(distance(moved.joint, move(joint)) / size).toBeLessThan(1e-6);
    }
  });

  it.each(JOINT_RULES)('give one arc, two half circles and a line where the data ask for them (%s)', (rule) => {
    const radii = (...data) => expectSmooth(dataOf(...data), { rule }).radii;
    expect(distance(radii([0, 0], [1, 1], [2, 0], [1, -1]), [Math.SQRT2, Math.SQRT2])).toBeLessThan(1e-9);
    expect(distance(radii([0, 0], [0, 1], [2, 0], [0, 1]), [0.5, 0.5])).toBeLessThan(1e-12);
    expect(radii([0, 0], [1, 0], [2, 0], [1, 0])).toEqual([0, 0]);
    expect(() => radii([0, 0], [-1, 0], [2, 0], [-1, 0])).toThrow(/points backwards/);
  });
});

describe('the family of biarcs', () => {
  it('has its joints on one circle through both ends, at their positions', () => {
    for (let trial = 0; trial < 40; trial++) {
      const data = freeData(2 + (trial % 4));
      const { curve: locus, singular } = jointLocus(data);
      const curvatures = [-0.7, -0.2, 0.3, 0.8].map((t) => frenetFrame(locus, t).curvature);
      expect([singular, largest(curvatures) / Math.min(...curvatures) - 1 < 1e-9]).toEqual([false, true]);
      expect(gapTo(locus, [data.start, data.end])).toBeLessThan(1e-12);
      const position = 2 * uniform() - 1;
      const { joint } = expectSmooth(data, { position });
      const [first, second] = [distance(joint, data.start), distance(joint, data.end)];
      expect(first / (first + second)).toBeCloseTo(Math.abs(position), 10);
      expect(distance(pointOnCurve(locus, position), joint)).toBeLessThan(1e-9);
      expect(distance(biarc(data, { position: position + 2 }).joint, joint)).toBeLessThan(1e-9);
    }
  });

  it('gives the member at a chosen joint, or at the nearest point of the locus', () => {
    for (let trial = 0; trial < 30; trial++) {
      const dim = 2 + (trial % 3);
      const data = freeData(dim);
      const { joint, position } = biarc(data, { position: 2 * uniform() - 1 });
      expect(expectSmooth(data, { joint }).position).toBeCloseTo(position, 10);
      const wish = vector(dim);
      expect(expectSmooth(data, { joint: wish }).distance).toBeCloseTo(gapTo(jointLocus(data).curve, [wish]), 9);
    }
  });

  it('has one member through each point of the plane or the sphere', () => {
    for (let trial = 0; trial < 60; trial++) {
      const [data, options] =
        trial % 2
          ? [freeData(2), { through: vector(2) }]
          : [dataOn(sphereIn(3), unit(3), unit(3)), { through: unit(3), quadric: sphereIn(3) }];
      const { curve, position } = expectSmooth(data, options);
      expect(gapTo(curve, [options.through])).toBeLessThan(1e-10);
      expect(biarc(data, { ...options, through: pointOnCurve(curve, uniform()) }).position).toBeCloseTo(position, 8);
    }
  });

  it('of singular data reaches every point of the 3-sphere, and every joint on a 2-sphere', () => {
    const quadric = sphereIn(4);
    for (let trial = 0; trial < 20; trial++) {
      const [data, through] = [nearlySingular(4, 0), unit(4)];
      const { curve, joint } = expectSmooth(data, { quadric, through });
      expect(jointLocus(data, { quadric }).singular).toBe(true);
      expect(Math.max(gapTo(curve, [through]), offQuadric(quadric, curve))).toBeLessThan(1e-10);
      expect(expectSmooth(data, { quadric, joint }).distance).toBeLessThan(1e-10);
    }
  });

  it('says how far it misses a point off its sphere, and refuses an end', () => {
    const data = dataOf([0, 0, 0], [0, 1, 0], [3, 1, 0], [2, 1, 0]);
    const warnings = [];
    const { distance: missed } = biarc(data, { through: [1.5, 1, 0.01], warn: (text) => warnings.push(text) });
    expect(missed).toBeCloseTo(0.01, 5);
    expect(warnings).toEqual([expect.stringMatching(/misses it by 0.01/)]);
    expect(() => biarc(data, { position: 1 })).toThrow(/one arc has no length/);
    expect(() => biarc(data, { through: data.end })).toThrow(/is an end/);
    expect(() => biarc(data, { joint: data.start })).toThrow(/is an end/);
  });
});

describe('biarcs on a quadric', () => {
  /** Whether eq. 4.14 has a solution with positive k₀ and k₁ (theorem 4.3.3), by a scan. */
  function hasPositiveWeights({ matrix }, data) {
    const form = (a, b) =>
      dot(
        a,
        matrix.map((row) => dot(row, b)),
      );
    const sign = Math.sign(form(data.startTangent, data.startTangent));
    if (sign * form(data.endTangent, data.endTangent) <= 0) return false;
    const [t0, t1] = [data.startTangent, data.endTangent].map((t) => scale(t, (sign * form(t, t)) ** -0.5));
    const [x0, x1] = [
      [...data.start, 1],
      [...data.end, 1],
    ];
    return Array.from({ length: 60 }, (_, i) => 1.3 ** (i - 30)).some((k0) => {
      const k1 = (form(x0, x1) + k0 * form(x1, t0)) / (form(x0, t1) + k0 * (form(t0, t1) - sign));
      const joint = combine(k1, combine(1, x0, k0, t0), k0, combine(1, x1, -k1, t1));
      // The weights are real only then (theorem 4.2.4).
      return k1 > 0 && [x0, x1].every((x) => sign * form(x, joint) < -1e-9 * (k0 + k1));
    });
  }

  it.each(Object.keys(SURFACES))('lie on the %s, and are refused only where no positive weights exist', (name) => {
    const { quadric, at } = SURFACES[name];
    let found = 0;
    for (let trial = 0; trial < 100; trial++) {
      const data = dataOn(quadric, at(...vector(2)), at(...vector(2)));
      const options = { quadric, rule: JOINT_RULES[trial % 5] };
      try {
        biarc(data, options);
      } catch (error) {
        expect(error.message).toMatch(/Wang 1992/);
        expect(hasPositiveWeights(quadric, data)).toBe(false);
        continue;
      }
      const { curve, joint, position } = expectSmooth(data, options, 1e-8);
      expect(offQuadric(quadric, curve)).toBeLessThan(1e-12);
      expect(distance(pointOnCurve(jointLocus(data, options).curve, position), joint)).toBeLessThan(
        1e-9 * (1 + norm(joint) ** 2),
      );
      expect(biarc(data, { quadric, through: pointOnCurve(curve, 0.3) }).distance).toBeLessThan(1e-8);
      found++;
    }
    expect(found).toBeGreaterThan(name === 'ellipsoid' ? 99 : 5);
  });

  it('go round a hyperboloid between ends whose chord is on its other side', () => {
    const { quadric, at } = SURFACES.oneSheet;
    const { curve, winding } = expectSmooth(dataOf(at(0, -0.2), [0, 1, 0], at(0, 0.2), [0, 1, 0]), { quadric });
    expect(offQuadric(quadric, curve)).toBeLessThan(1e-12);
    expect(winding).toBeGreaterThan(10);
  });

  it('reproduce a conic that the data come from (theorem 4.3.9)', () => {
    const { quadric, at } = SURFACES.saddle;
    const data = dataOf(at(-1, 0.5), [1, 0, -2], at(2, 0.5), [1, 0, 4]);
    for (const position of [0.2, 0.5, 0.9])
      expect(
        largest(samplesOf(biarc(data, { quadric, position }).curve).map((point) => Math.abs(point[1] - 0.5))),
      ).toBeLessThan(1e-13);
  });

  it('follow a generating line, and keep their digits on a sphere far away', () => {
    expect(expectSmooth(dataOf([1, 0, 0], [0, 1, 1], [1, 2, 2], [0, 1, 1]), SURFACES.oneSheet).radii).toEqual([0, 0]);
    const center = [5e5, 5e6, 0.1];
    const data = dataOn(sphereIn(3), unit(3), unit(3));
    const far = { ...data, start: add(center, data.start), end: add(center, data.end) };
    const { curve } = biarc(far, { quadric: axisAlignedForm([1, 1, 1], 0, -1, center) });
    expect(largest(samplesOf(curve).map((point) => Math.abs(distance(point, center) - 1)))).toBeLessThan(2e-8);
  });

  it('take rounded coordinates, and say so', () => {
    const warnings = [];
    const { curve } = biarc(dataOf([0.7071, 0.7071, 0], [0, 0, 1], [0, 0, 1], [1, 0, 0.1]), {
      quadric: sphereIn(3),
      warn: (text) => warnings.push(text),
    });
    expect(offQuadric(sphereIn(3), curve)).toBeLessThan(1e-14);
    expect(warnings).toEqual([
      expect.stringMatching(/moved start onto the quadric, by 9.59e-6/),
      'laid endTangent onto the quadric',
    ]);
  });

  it.each([
    [/different sheets/, 'twoSheets', [0, 0, 1], [1, 0, 0], [0, 0, -1], [1, 0, 0]],
    [/different sheets/, 'cone', [1, 0, 1], [0, 1, 0], [0, 1, -1], [1, 0, 0]],
    [/singular point/, 'cone', [0, 0, 0], [0, 1, 0], [0, 1, 1], [1, 0, 0]],
    [/lemma 4.3.1/, 'oneSheet', [1, 0, 0], [0, 1, 0], [0, 1, 0], [0, 0, 1]],
    [/tangent at the start follows a generating line/, 'oneSheet', [1, 0, 0], [0, 1, 1], [0, 1, 0], [-1, 0, 0]],
    [/ends lie on one generating line/, 'cylinder', [1, 0, 0], [0, 1, 0], [1, 0, 1], [0, 1, 0]],
    [/theorem 4.2.9/, 'cylinder', [1, 0, 0], [0, 1, 0], [0, 1, 1], [1, 0, 0]],
    [/not on the quadric: it is about 0.75 away/, 'cylinder', [2, 0, 0], [0, 1, 0], [0, 1, 1], [1, 0, 0]],
    [/no part along the quadric/, 'cylinder', [1, 0, 0], [1, 0, 0], [0, 1, 1], [1, 0, 0]],
  ])('are refused with %s on the %s', (message, name, ...data) => {
    expect(() => biarc(dataOf(...data), { quadric: SURFACES[name].quadric })).toThrow(message);
  });
});
