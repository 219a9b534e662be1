import { expect, it } from 'vitest';
import { packPoints, pointCount, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import { add, distance, norm, normalize, subtract } from '../../../src/geometry/algebra/vector.ts';
import { conicToBezier } from '../../../src/geometry/conic/bezier.ts';
import { drawConicArc } from '../../../src/geometry/conic/draw.ts';
import { closestPoints } from '../../../src/geometry/curve/closest.ts';
import { conicArcPoints } from '../../../src/geometry/curve/differences.ts';
import { sectionArc } from '../../../src/geometry/quadric/section.ts';
import { axisAlignedForm } from '../../../src/geometry/quadric/standard.ts';
import { conicArc, distanceToLeg, strayFrom } from '../curve/support.ts';
import { diagonalQuadric, placements } from '../quadric/support.ts';

/** Arcs of conics in the plane, by their own even parameter. */
const SHAPES = [
  { form: [1, 1, 0, -1], at: (u) => [Math.cos(u), Math.sin(u)], span: 6 },
  { form: [1 / 9, 1, 0, -1], at: (u) => [3 * Math.cos(u), Math.sin(u)], span: 6 },
  { form: [1 / 900, 1, 0, -1], at: (u) => [30 * Math.cos(u), Math.sin(u)], span: 6 },
  { form: [1, -4, 0, -1], at: (u) => [Math.cosh(u), Math.sinh(u) / 2], span: 5 },
  { form: [1, 0, -1, 0], at: (u) => [u, u * u], span: 5 },
];

const chordError = (at, from, to) =>
  Math.max(
    ...[0.1, 0.3, 0.5, 0.7, 0.9].map((share) => distanceToLeg(at(from + share * (to - from)), at(from), at(to))),
  );

/** The fewest chords of any spacing: each as long as the tolerance allows. */
function fewestChords(at, from, to, tolerance) {
  let chords = 1;
  for (let start = from; chordError(at, start, to) > tolerance; chords++) {
    let [low, high] = [start, to];
    for (let i = 0; i < 24; i++) {
      const middle = (low + high) / 2;
      if (chordError(at, start, middle) <= tolerance) low = middle;
      else high = middle;
    }
    start = low;
  }
  return chords;
}

function fewestEqualSteps(at, from, to, tolerance) {
  for (let chords = 1; ; chords++) {
    const place = (i) => from + (i * (to - from)) / chords;
    if (Array.from({ length: chords }).every((_, i) => chordError(at, place(i), place(i + 1)) <= tolerance))
      return chords;
  }
}

it('keeps the tolerance on an implicit arc, reports its true deviation, and spends no needless points', () => {
  const { uniform } = seededRandom(2);
  for (let i = 0; i < 100; i++) {
    const { form, at, span } = SHAPES[i % SHAPES.length];
    const from = (uniform() - 0.9) * 3;
    const to = from + span * (0.05 + 0.95 * uniform());
    const tolerance = 10 ** (-0.7 - 2.3 * uniform());
    const arc = conicToBezier(axisAlignedForm(form.slice(0, 2), form[2], form[3], []), at(from), at(to), {
      through: at((from + to) / 2),
    });
    const { points, deviation } = drawConicArc(arc, { tolerance });
    const stray = strayFrom(points, arc, 600);
    expect(deviation, `case ${i}`).toBeLessThanOrEqual(tolerance);
    expect(stray, `case ${i}`).toBeLessThanOrEqual(deviation * (1 + 1e-9));
    expect(stray, `case ${i}`).toBeGreaterThan(0.8 * deviation);
    const chords = pointCount(points) - 1;
    expect(chords, `case ${i}`).toBeLessThanOrEqual(fewestEqualSteps(at, from, to, tolerance));
    expect(chords, `case ${i}`).toBeLessThanOrEqual(1.25 * fewestChords(at, from, to, tolerance) + 2);
  }
}, 60_000);

it.each([3, 4, 5, 7, 8])('draws an arc of a quadric in %d dimensions', (dim) => {
  const { normal } = seededRandom(dim);
  const radii = Array.from({ length: dim }, (_, k) => 1 + k / 2);
  for (const center of [[], [5e5, 5e6]]) {
    const quadric = axisAlignedForm(
      radii.map((r) => r ** -2),
      0,
      -1,
      center,
    );
    const [start, through, end] = [0, 1, 2].map(() =>
      add(
        center,
        normalize(radii.map(normal)).map((x, k) => x * radii[k]),
      ),
    );
    const arc = sectionArc(quadric, start, through, end);
    const digits = 1e-14 * (10 + norm(center));
    expect(closestPoints(arc, packPoints([through])).distances[0]).toBeLessThan(1e-9 + digits);
    for (const options of [{ tolerance: 1e-3 }, { count: 17 }]) {
      const { points, deviation } = drawConicArc(arc, options);
      const drawn = unpackPoints(points);
      expect(distance(drawn[0], start) + distance(drawn.at(-1), end)).toBeLessThan(digits);
      for (const point of drawn)
        expect(Math.abs(norm(subtract(point, center).map((x, k) => x / radii[k])) - 1)).toBeLessThan(digits);
      expect(strayFrom(points, arc, 2000) / deviation).toBeCloseTo(1, 1);
      if (options.count) expect(drawn).toHaveLength(17);
      else expect(deviation).toBeLessThanOrEqual(1e-3);
    }
  }
});

it('says why an arc through infinity or along rulings cannot be drawn', () => {
  const hyperbola = axisAlignedForm([1, -1], 0, -1, []);
  expect(() => drawConicArc(conicToBezier(hyperbola, [1, 0], [-1, 0]), { tolerance: 0.1 })).toThrow('through infinity');
  for (const place of placements(3)) {
    const points = [
      [1, 0, 0],
      [1, 1, 1],
      [1, -2, 2],
    ].map(place.point);
    expect(() => sectionArc(place.shape(diagonalQuadric([1, 1, -1, 0, -1])), ...points)).toThrow('straight lines');
  }
});

it('writes into an array that it is given', () => {
  const into = new Float64Array(10);
  expect(conicArcPoints(conicArc(0.5), 5, into).coords).toBe(into);
  expect(into).toEqual(conicArcPoints(conicArc(0.5), 5).coords);
  expect(() => conicArcPoints(conicArc(0.5), 6, into)).toThrow('room for 10');
});
