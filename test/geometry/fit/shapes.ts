import { packPoints, seededRandom } from '../../../src/geometry/algebra/index.ts';
import { closestPoints } from '../../../src/geometry/curve/closest.ts';

const { sin, cos, PI } = Math;
const polar = (radius) => (t) => [radius(2 * PI * t) * cos(2 * PI * t), radius(2 * PI * t) * sin(2 * PI * t)];

/** Families of curves on 0 ≤ t ≤ 1 whose number of inflections is known. `pick` draws from a range. */
export const FAMILIES = {
  sine(pick) {
    const [halves, height] = [Math.floor(pick(2, 7)), pick(0.3, 0.6)];
    return { at: (t) => [halves * t, height * sin(halves * PI * t)], inflections: halves - 1 };
  },
  ellipse(pick) {
    const width = pick(1, 2.2);
    return { at: (t) => [width * cos(2 * PI * t), sin(2 * PI * t)], inflections: 0, closed: true };
  },
  superellipse(pick) {
    const power = pick(2.5, 6);
    const radius = (a) => (Math.abs(cos(a)) ** power + Math.abs(sin(a)) ** power) ** (-1 / power);
    return { at: polar(radius), inflections: 0, closed: true };
  },
  flower(pick) {
    const [petals, depth] = [Math.floor(pick(3, 6)), pick(0.25, 0.3)];
    return { at: polar((a) => 1.5 * (1 + depth * cos(petals * a))), inflections: 2 * petals, closed: true };
  },
  hyperbola(pick) {
    const waist = pick(0.3, 1);
    return { at: (t) => [4 * t - 2, Math.hypot(waist, 4 * t - 2)], inflections: 0 };
  },
  spiral(pick) {
    const turns = pick(1, 2);
    return { at: (t) => [cos, sin].map((f) => (0.4 + t) * f(2 * PI * turns * t)), inflections: 0 };
  },
  bump(pick) {
    const width = pick(0.5, 0.8);
    return { at: (t) => [5 * t - 2.5, Math.exp(-(((5 * t - 2.5) / width) ** 2))], inflections: 2 };
  },
  eight(pick) {
    const [height, phase] = [pick(0.6, 1), pick(0, 6)];
    return {
      at: (t) => [2 * sin(2 * PI * t + phase), height * sin(4 * PI * t + 2 * phase)],
      inflections: 2,
      closed: true,
    };
  },
  helix(pick) {
    const [turns, rise] = [pick(1, 2.5), pick(1, 3)];
    return { at: (t) => [cos(2 * PI * turns * t), sin(2 * PI * turns * t), rise * t] };
  },
  saddle(pick) {
    const height = pick(0.2, 0.6);
    return { at: (t) => [cos(2 * PI * t), sin(2 * PI * t), height * sin(4 * PI * t)], closed: true };
  },
};

export function noisyPoints({ at, closed }, count, sigma, seed = 1) {
  const { normal } = seededRandom(seed);
  return Array.from({ length: count }, (_, i) => at(i / (closed ? count : count - 1)).map((x) => x + sigma * normal()));
}

/** Member `seed` of the family of test cases: a shape, a noise level from 0.0005 to 0.02 and 400 to 4,000 points. */
export function noisyCase(seed) {
  const { uniform } = seededRandom(seed + 1000);
  const pick = (low, high) => low + (high - low) * uniform();
  const name = Object.keys(FAMILIES)[seed % Object.keys(FAMILIES).length];
  const shape = FAMILIES[name](pick);
  const [sigma, count] = [0.0005 * 40 ** uniform(), Math.round(400 * 10 ** uniform())];
  return { name, shape, sigma, count, points: packPoints(noisyPoints(shape, count, sigma, seed)) };
}

/** The root mean square distance from the true curve to the fitted one. */
export function distanceFromTruth(curve, shape) {
  const { distances } = closestPoints(curve, packPoints(noisyPoints(shape, 400, 0)));
  return Math.sqrt(distances.reduce((sum, d) => sum + d * d, 0) / distances.length);
}

/** Sign changes of the curvature of a planar cubic curve, seen along z, by dense sampling of its Bézier segments. */
export function countInflections({ segments, dim, closed }) {
  const signs = [];
  for (const segment of segments) {
    const legs = [0, 1, 2].map((i) => [0, 1].map((k) => segment[(i + 1) * (dim + 1) + k] - segment[i * (dim + 1) + k]));
    for (let step = 0; step <= 50; step++) {
      const t = step / 50;
      const [x, y] = [0, 1].map((k) => (1 - t) ** 2 * legs[0][k] + 2 * t * (1 - t) * legs[1][k] + t * t * legs[2][k]);
      const [xx, yy] = [0, 1].map((k) => (1 - t) * (legs[1][k] - legs[0][k]) + t * (legs[2][k] - legs[1][k]));
      const turn = (x * yy - y * xx) / (x * x + y * y);
      if (Math.abs(turn) > 1e-9 && Math.sign(turn) !== signs.at(-1)) signs.push(Math.sign(turn));
    }
  }
  return Math.max(0, signs.length - 1) + Number(closed && signs[0] !== signs.at(-1));
}
