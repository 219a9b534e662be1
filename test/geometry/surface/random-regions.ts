import {
  bilinear,
  combine,
  cross,
  dot,
  multiplyMatrices,
  multiplyVector,
  norm,
  normalize,
  perpendicular,
  scale,
  seededRandom,
  subtract,
  transpose,
  unpackPoints,
} from '../../../src/geometry/algebra/index.ts';
import { measureMesh, tessellate } from '../../../src/geometry/mesh/index.ts';
import { trimQuadric } from '../../../src/geometry/surface/index.ts';
import { freeEdges, samplesOf } from '../mesh/support.ts';
import { areaBySweeping, areaOfFaces } from './quadrature.ts';

const { abs, cos, hypot, max, min, sin, sqrt } = Math;

export const form = (a, b, c, d, rise = 0) => [
  [a, 0, 0, 0],
  [0, b, 0, 0],
  [0, 0, c, -rise / 2],
  [0, 0, -rise / 2, d],
];

const upright = (x, y, dx, dy) => [
  [x, y, 0],
  [0, 0, 1],
  [dx, dy, 0],
];
const sides = (make) => [1, -1].map((side) => (v) => make(v, side, hypot(1, v)));
const hemisphere = (v) => [
  1 / hypot(1, v),
  v / hypot(1, v),
  -v / hypot(1, v) ** 3,
  abs(v) > 5e4 ? 0 : hypot(1, v) ** -3,
];
const half = (v, ring) => (v < 0 ? [0, 0, 0, 0] : ring);

/** Each real quadric in standard form, with the circles or rulings that sweep it, and its planes if it is flat. */
export const KINDS = {
  ellipsoid: { matrix: form(1, 1, 1, -1), rings: [(v) => (abs(v) > 5e4 ? [0, 0, 0, 0] : hemisphere(v))] },
  cone: { matrix: form(1, 1, -1, 0), rings: [(v) => [abs(v), v, 1, 1]] },
  cylinder: { matrix: form(1, 1, 0, -1), rings: [(v) => [1, v, 0, 1]] },
  paraboloid: { matrix: form(1, 1, 0, 0, 1), rings: [(v) => half(v, [v, v * v, 1, 2 * v])] },
  oneSheet: { matrix: form(1, 1, -1, -1), rings: [(v) => [hypot(1, v), v, v / hypot(1, v), 1]] },
  twoSheets: { matrix: form(1, 1, -1, 1), rings: [(v) => [abs(v), Math.sign(v) * hypot(1, v), 1, v / hypot(1, v)]] },
  saddle: {
    matrix: form(1, -1, 0, 0, 1),
    rulings: [
      (v) => [
        [v, v, 0],
        [1, -1, 4 * v],
        [1, 1, 0],
        [0, 0, 4],
      ],
    ],
  },
  parabolicCylinder: {
    matrix: form(1, 0, 0, 0, 1),
    rulings: [
      (v) => [
        [v, 0, v * v],
        [0, 1, 0],
        [1, 0, 2 * v],
      ],
    ],
  },
  hyperbolicCylinder: { matrix: form(1, -1, 0, -1), rulings: sides((v, side, h) => upright(side * h, v, v / h, 1)) },
  plane: {
    matrix: form(0, 0, 0, 0, 1),
    rulings: [
      (v) => [
        [v, 0, 0],
        [0, 1, 0],
        [1, 0, 0],
      ],
    ],
    flats: [[0, 0, 1, 0]],
  },
  doublePlane: { matrix: form(1, 0, 0, 0), rulings: [(v) => upright(0, v, 0, 1)], flats: [[1, 0, 0, 0]] },
  parallelPlanes: {
    matrix: form(1, 0, 0, -1),
    rulings: sides((v, side) => upright(side, v, 0, 1)),
    flats: [1, -1].map((side) => [1, 0, 0, side]),
  },
  crossingPlanes: {
    matrix: form(1, -1, 0, 0),
    rulings: sides((v, side) => upright(v, side * v, 1, side)),
    flats: [1, -1].map((side) => [1, side, 0, 0]),
  },
};

/** Up to 8 half-spaces. In half of the regions some are tangent, repeated, or meet each other on the quadric. */
function randomCuts(kind, random) {
  const { uniform, normal } = random;
  const pick = (list) => list[Math.floor(uniform() * list.length)];
  const direction = () => normalize([normal(), normal(), normal()]);
  const through = (point, n = direction()) => [...n, -dot(n, point)];
  const onSurface = () => {
    const [u, v] = [normal(), kind === KINDS.paraboloid ? abs(normal()) : pick([0, normal(), normal()])];
    if (kind.rulings) return combine(1, ...pick(kind.rulings)(v).slice(0, 2).toSpliced(1, 0, u));
    const [r, z] = kind.rings[0](v || (kind === KINDS.twoSheets ? 1e-200 : 0));
    return [r * cos(3 * u), r * sin(3 * u), z];
  };
  const meeting = onSurface();
  const tangent = (point) => kind.flats?.[0] ?? multiplyVector(kind.matrix, [...point, 1]);
  const special = [
    () => tangent(onSurface()),
    () => tangent(meeting),
    () => through(meeting),
    () => through(meeting),
    () => through([0, 0, 0]),
    () => [0, 0, 0, pick([0, 1, 1, 2])].with(pick([0, 1, 2]), pick([1, -1])),
    () => [...[0, 0, 0].map(() => pick([0, 1, -1])), pick([0, 1, 2])],
    () => scale(pick(planes) ?? through(meeting), 3),
    () => (pick(planes) ?? through(meeting)).map((x) => x + 10 ** (-3 - 10 * uniform()) * normal()),
    () => combine(1, tangent(onSurface()), 10 ** (-3 - 10 * uniform()), [0, 0, 0, normal()]),
  ];
  const planes = [];
  const axes = [direction()];
  axes.push(perpendicular(axes[0]), cross(axes[0], perpendicular(axes[0])));
  const tetrahedron = [
    [1, 1, 1],
    [1, -1, -1],
    [-1, 1, -1],
    [-1, -1, 1],
  ].map((n) => normalize(multiplyVector(axes, n)));
  const enclosure = pick([
    [],
    [
      [0, 0, 1],
      [0, 0, -1],
    ],
    tetrahedron,
    tetrahedron,
    axes.flatMap((axis) => [axis, scale(axis, -1)]),
  ]);
  const width = pick([0.4, 1, 1, 3]);
  for (const n of enclosure) planes.push([...n, 0.5 + width * uniform()]);
  const awkward = uniform() < 0.5;
  for (let more = Math.floor(uniform() ** 1.5 * (9 - planes.length)); more > 0; more--) {
    const plane = awkward ? pick(special)() : [...direction(), 1.3 * uniform() - 0.2];
    const sign = (plane[3] < 0 ? -1 : 1) * (awkward && uniform() < 0.2 ? -1 : 1);
    if (norm(plane.slice(0, 3)) > 1e-6) planes.push(scale(plane, (awkward ? sign : 1) / norm(plane.slice(0, 3))));
  }
  return planes;
}

/** A region in standard form, and the map `back` that takes the world there. */
export function randomRegion(name, seed) {
  const random = seededRandom(seed * 131 + name.length + name.charCodeAt(1) * 1e6);
  const pick = (list) => list[Math.floor(random.uniform() * list.length)];
  const planes = randomCuts(KINDS[name], random);
  const [size, remoteness] = [pick([1e-6, 1e-3, 1, 1, 1e3, 1e6]), pick([0, 0, 3, 3, 1e2, 1e3, 1e4])];
  const spread = pick([0, 0.5, 1]);
  const stretch = [0, 1, 2].map(() => 3 ** (spread * (2 * random.uniform() - 1)));
  const x = random.uniform() < 0.15 ? [1, 0, 0] : normalize([0, 0, 0].map(random.normal));
  const axes = [x, perpendicular(x), cross(x, perpendicular(x))];
  const origin = scale(normalize([0, 0, 0].map(random.normal)), size * remoteness);
  const back = [...axes.map((axis, k) => scale([...axis, -dot(axis, origin)], 1 / size / stretch[k])), [0, 0, 0, 1]];
  const factor = pick([1, -1, 1e-5, -1e7]);
  const matrix = multiplyMatrices(transpose(back), multiplyMatrices(KINDS[name].matrix, back));
  return {
    planes,
    stretch,
    size,
    origin,
    axes,
    // What the matrix cannot resolve, since it holds squares of coordinates.
    noise: 1e-14 * 9 ** spread * (1 + remoteness) ** 2,
    quadric: { matrix: matrix.map((row, i) => row.map((x, j) => (factor * (x + matrix[j][i])) / 2)) },
    halfspaces: planes.map((plane) => multiplyVector(transpose(back), plane)),
  };
}

/** The distance from a point to a quadric, or a little more, by steps along the gradient. */
export function distanceToQuadric(matrix, start) {
  let point = [...start, 1];
  for (let step = 0; step < 30; step++) {
    const polar = multiplyVector(matrix, point);
    const gradient = polar.slice(0, 3);
    const move = dot(polar, point) / (2 * dot(gradient, gradient));
    if (!Number.isFinite(move)) break;
    point = combine(1, point, -move, gradient);
    if (abs(move) * norm(gradient) < 1e-6 * norm(subtract(point.slice(0, 3), start)) + 1e-14) break;
  }
  return norm(subtract(point.slice(0, 3), start));
}

/** Trims and meshes a random region, and gives what is wrong with the result. */
export function faultsOf(name, seed, meshed = true) {
  const kind = KINDS[name];
  const { planes, stretch, size, origin, axes, noise, quadric, halfspaces } = randomRegion(name, seed);
  const area = areaBySweeping(kind, planes, stretch);
  const blur = 1e-5 + 10 * sqrt(noise);
  const agrees = (found, low, high = low) =>
    (found > 1e4 && high > 1e4) || (found >= 0.999 * low - blur && found <= 1.001 * high + blur);
  // Where rounding decides, as for a cut in a plane of the quadric, either answer is right.
  const margins = () =>
    [-1, 1].map((side) => areaBySweeping(kind, planes, stretch, { margin: side * (1e-8 + noise), panels: 30_000 }));
  const plausible = (found) => agrees(found, area) || agrees(found, ...margins());
  let surface;
  try {
    surface = trimQuadric(quadric, halfspaces);
  } catch ({ message }) {
    const claimed = /unbounded/.test(message)
      ? Number.POSITIVE_INFINITY
      : /region is empty/.test(message)
        ? 0
        : Number.NaN;
    return plausible(claimed) ? [] : [`refused: the area is ${area}, but ${message}`];
  }
  const trimmed = areaOfFaces(surface, origin) / size ** 2;
  if (!plausible(trimmed)) return [`area: ${trimmed}, not ${area}`];
  if (!meshed || trimmed > 1e4) return [];

  const unstretch = (v) => v.map((x, k) => x / (stretch[k] ?? 1));
  const matrix = transpose(kind.matrix.map(unstretch)).map(unstretch);
  const unit = (plane) => scale(unstretch(plane), 1 / norm(unstretch(plane).slice(0, 3)));
  const [cuts, flats] = [planes.map(unit), kind.flats?.map(unit)];
  const height = (plane, p) => dot(plane, p) + plane[3];
  const away = (p) => (flats ? min(...flats.map((flat) => abs(height(flat, p)))) : distanceToQuadric(matrix, p));
  const warnings = [];
  let result;
  const extent = max(
    sqrt(area / 4),
    0.1,
    ...surface.faces.map(({ patch }) =>
      min(...patch.control.map((c) => norm(subtract(scale(c.slice(0, 3), 1 / c[3]), origin)) / size / 4)),
    ),
  );
  const tolerance = 5e-3 * extent;
  try {
    result = tessellate(surface, tolerance * size, { warn: (message) => warnings.push(`warning: ${message}`) });
  } catch ({ message }) {
    return [`unmeshed: ${message}`];
  }
  const { mesh, deviation } = result;
  const points = unpackPoints(mesh.positions).map((p) => scale(multiplyVector(axes, subtract(p, origin)), 1 / size));
  const normals = unpackPoints(mesh.normals).map((n) => multiplyVector(axes, n));
  const worst = (list, value) => list.reduce((most, item, i) => max(most, value(item, i)), 0);
  const reach = 1 + worst(points, norm);
  const rounding = (1e-9 + 100 * noise) * reach ** 2;
  const slack = 1e-6 * reach + rounding;
  const gradient = (p) => multiplyVector(matrix, [...p, 1]).slice(0, 3);
  const side = Math.sign(points.reduce((sum, p, i) => sum + dot(gradient(p), normals[i]), 0));
  const free = freeEdges(mesh).map((edge) => edge.map((i) => points[i]));
  const offCut = (edge) => min(...cuts.map((cut) => worst(edge, (p) => abs(height(cut, p)))));
  const triangles = samplesOf(mesh, points);
  const perimeter = free.reduce((sum, [p, q]) => sum + norm(subtract(p, q)), 0);
  const figures = {
    'off the quadric': [
      worst(points, (p) => (flats ? away(p) : abs(bilinear(matrix, [...p, 1], [...p, 1])))),
      rounding,
    ],
    'outside a cut': [worst(points, (p) => worst(cuts, (cut) => -height(cut, p))), slack],
    crack: [worst(free, offCut), slack],
    normal: [
      worst(points, (p, i) =>
        flats
          ? min(...flats.map((flat) => norm(cross(flat, normals[i]))))
          : norm(combine(side, gradient(p), -norm(gradient(p)), normals[i])),
      ),
      1e-5 * reach + rounding,
    ],
    'turned over': [
      worst(
        triangles,
        ({ corners, facet }) =>
          -dot(
            facet,
            corners.map((i) => normals[i]).reduce((p, q) => combine(1, p, 1, q)),
          ),
      ),
      1e-11 * reach ** 2,
    ],
    deviation: [
      worst(triangles, ({ samples }) => worst(samples, away)),
      min(tolerance, 1.02 * (deviation / size)) + rounding,
    ],
    'mesh area': [abs(measureMesh(mesh).area / size ** 2 - trimmed), 0.02 * trimmed + tolerance * perimeter + blur],
  };
  const faults = Object.entries(figures).filter(([, [value, limit]]) => !(value <= limit));
  return [...warnings, ...faults.map(([what, [value, limit]]) => `${what}: ${value} is over ${limit}`)];
}
