import { cross, dot, project } from '../../../src/geometry/algebra/index.ts';
import { evaluateSegment } from '../../../src/geometry/curve/segment.ts';
import { PatchEvaluator } from '../../../src/geometry/surface/evaluator.ts';

const { PI, abs, acos, asinh, atan2, cos, cosh, max, min, sin, sinh, sqrt } = Math;
const GAUSS = [
  [0.0694318442029737, 0.1739274225687269],
  [0.3300094782075719, 0.3260725774312731],
  [0.6699905217924281, 0.3260725774312731],
  [0.9305681557970263, 0.1739274225687269],
];

function gauss(f, from, to, panels) {
  const step = (to - from) / panels;
  let sum = 0;
  for (let i = 0; i < panels; i++) for (const rule of GAUSS) sum += rule[1] * f(from + (i + rule[0]) * step);
  return sum * step;
}

/** Simpson's rule, which halves panels where the integrand has a corner or a jump. */
function adaptive(f, from, to, panels, accuracy) {
  function panel(a, b, fa, fm, fb, depth) {
    const m = (a + b) / 2;
    const [left, right] = [f((a + m) / 2), f((m + b) / 2)];
    const [coarse, fine] = [(fa + 4 * fm + fb) / 6, (fa + 4 * left + 2 * fm + 4 * right + fb) / 12];
    if (depth > 24 || abs(fine - coarse) * (b - a) <= accuracy * (1 + abs(fine))) return fine * (b - a);
    return panel(a, m, fa, left, fm, depth + 1) + panel(m, b, fm, right, fb, depth + 1);
  }
  const step = (to - from) / panels;
  let sum = 0;
  for (let i = 0, fa = f(from); i < panels; i++) {
    const fb = f(from + (i + 1) * step);
    sum += panel(from + i * step, from + (i + 1) * step, fa, f(from + (i + 0.5) * step), fb, 0);
    fa = fb;
  }
  return sum;
}

/** The area of a surface's faces by Green's theorem in their domains: no mesh is involved. */
export function areaOfFaces({ faces }, origin) {
  let area = 0;
  for (const { patch, loops } of faces) {
    const evaluator = new PatchEvaluator(patch, origin, 1);
    const element = (s, t) => {
      const j = evaluator.at(s, t);
      return sqrt(
        (j[5] * j[10] - j[6] * j[9]) ** 2 + (j[6] * j[8] - j[4] * j[10]) ** 2 + (j[4] * j[9] - j[5] * j[8]) ** 2,
      );
    };
    for (const segment of loops.flatMap(({ segments }) => segments)) {
      const place = (u) => project(evaluateSegment(segment, 2, u));
      const strip = (u) => {
        const [s, t] = place(u);
        return gauss((x) => element(x, t), 0.5, s, 8) * (place(u + 1e-5)[1] - place(u - 1e-5)[1]) * 5e4;
      };
      area += gauss(strip, 0, 1, 8);
    }
  }
  return area;
}

const FAR = 1e5;

/** The area of a circle's strip inside the planes. `ring(v)` is [radius, height, their derivatives]. */
function ringStrip([r, z, dr, dz], planes, [a, b, c]) {
  const stops = [0, 2 * PI];
  for (const p of planes) {
    const half = acos(-(p[2] * z + p[3]) / (r * sqrt(p[0] ** 2 + p[1] ** 2)));
    if (half > 0) for (const side of [1, -1]) stops.push((atan2(p[1], p[0]) + side * half + 4 * PI) % (2 * PI));
  }
  stops.sort((p, q) => p - q);
  const element = (u) => abs(r) * sqrt((b * c * dz * cos(u)) ** 2 + (a * c * dz * sin(u)) ** 2 + (a * b * dr) ** 2);
  let sum = 0;
  for (let i = 1; i < stops.length; i++) {
    const u = 0.47 * stops[i - 1] + 0.53 * stops[i];
    const inside = planes.every((p) => r * (p[0] * cos(u) + p[1] * sin(u)) + p[2] * z + p[3] >= 0);
    if (inside) sum += gauss(element, stops[i - 1], stops[i], Math.ceil(2 * (stops[i] - stops[i - 1])) || 1);
  }
  return sum;
}

/** The same for a ruling, given as [point, direction, their derivatives]. Infinity when it does not end. */
function rulingStrip([point, along, dPoint, dAlong = [0, 0, 0]], planes, stretch) {
  let [low, high] = [-FAR, FAR];
  for (const p of planes) {
    const height = p[0] * point[0] + p[1] * point[1] + p[2] * point[2] + p[3];
    const slope = p[0] * along[0] + p[1] * along[1] + p[2] * along[2];
    if (slope > 0) low = max(low, -height / slope);
    else if (slope < 0) high = min(high, -height / slope);
    else if (height < -1e-12) return 0;
  }
  if (high - low < 1e-11) return 0;
  if (low === -FAR || high === FAR) return Number.POSITIVE_INFINITY;
  const [u, v, w] = [along, dPoint, dAlong].map((vector) => vector.map((x, k) => x * stretch[k]));
  const [p, q] = [cross(u, v), cross(u, w)];
  const [pp, pq, qq] = [dot(p, p), dot(p, q), dot(q, q)];
  if (qq === 0) return sqrt(pp) * (high - low);
  const element = (x) => sqrt(pp + sinh(x) * (2 * pq + sinh(x) * qq)) * cosh(x);
  return gauss(element, asinh(low), asinh(high), 4);
}

/**
 * The area of a standard quadric inside half-spaces, after a stretch along the axes. It sweeps the quadric by circles
 * or rulings and clips each in closed form, so it shares nothing with the trimming. Infinity: the region is unbounded.
 * A `margin` widens the half-spaces, the more the further out.
 */
export function areaBySweeping({ rings = [], rulings = [] }, given, stretch, { margin = 0, panels = 300 } = {}) {
  const near = (v) => (margin ? given.map((plane) => plane.with(3, plane[3] + margin * (1 + v * v))) : given);
  let unbounded = false;
  const strips = [
    ...rings.map((ring) => (v) => ringStrip(ring(v), near(v), stretch)),
    ...rulings.map((ruling) => (v) => rulingStrip(ruling(v), near(v), stretch)),
  ];
  const total = (v) => {
    const sum = strips.reduce((sum, strip) => sum + strip(v), 0);
    unbounded ||= sum === Number.POSITIVE_INFINITY;
    return unbounded ? 0 : sum;
  };
  if (total(FAR) + total(-FAR) > 1e-3) return Number.POSITIVE_INFINITY;
  const area = adaptive(
    (x) => total(sinh(x ** 3 + x / 4)) * cosh(x ** 3 + x / 4) * (3 * x * x + 0.25),
    -2.2,
    2.21,
    panels,
    1e-8,
  );
  return unbounded ? Number.POSITIVE_INFINITY : area;
}
