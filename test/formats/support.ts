import { expect } from 'vitest';
import { writeModel } from '../../src/formats/index.ts';
import { circleCurve, closestPoints, makeCurve } from '../../src/geometry/curve/index.ts';

export const bytes = (text) => new TextEncoder().encode(text);
export const written = async (file, model, options = {}) =>
  new TextDecoder().decode(await writeModel(file, model, options));
export const farthest = (curve, points) => Math.max(...closestPoints(curve, points).distances);
export const near = (values, digits = 9) => values.map((x) => expect.closeTo(x, digits));

/** What `work` gives, and the warnings that it made on the way. */
export async function withWarnings(work) {
  const warnings = [];
  return [await work((message) => warnings.push(message)), warnings];
}

/** A DXF file from groups that are written with spaces between them. */
export const dxf = (...sections) => sections.join(' ').split(' ').join('\n');

/** The upper half of the circle of radius 10, with a control point at infinity. */
export const halfCircle = makeCurve([
  [
    [10, 0, 1],
    [0, 10, 0],
    [-10, 0, 1],
  ],
]);
/** Three quarters of the same circle, clockwise, with a negative weight. */
export const longArc = makeCurve([
  [
    [10, 0, 1],
    [-10 * Math.SQRT1_2, -10 * Math.SQRT1_2, -Math.SQRT1_2],
    [0, 10, 1],
  ],
]);
export const ellipse = makeCurve([
  [
    [8, 6, 1],
    [-3, 4, 0],
    [-8, -6, 1],
  ],
]);
export const cubic = makeCurve([
  [
    [0, 0, 1],
    [1, 5, 1],
    [6, -4, 1],
    [9, 2, 1],
  ],
]);
/** A line, a quarter circle and a cubic. */
export const mixedCurve = makeCurve([
  [
    [1, -2, 1],
    [1, 0, 1],
  ],
  [
    [1, 0, 1],
    [1, 1, 1],
    [0, 2, 2],
  ],
  [
    [0, 1, 1],
    [-2, 1, 1],
    [-1, 3, 1],
    [-4, 2, 1],
  ],
]);
export const tiltedCircle = circleCurve([1, 2, 3], 4, { normal: [1, 2, 2] });
export const planarCurves = { halfCircle, longArc, ellipse, cubic };

/** A quarter of a cylinder of radius 1 and height 2. */
export const cylinder = {
  domain: 'square',
  degree: [2, 1],
  control: [
    [1, 0, 0, 1],
    [1, 0, 2, 1],
    [1, 1, 0, 1],
    [1, 1, 2, 1],
    [0, 2, 0, 2],
    [0, 2, 4, 2],
  ],
};
