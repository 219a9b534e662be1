import { expect } from 'vitest';
import { combine, distance, normalize, project, scale, seededRandom } from '../../../src/geometry/algebra/index.ts';
import { pointOnCurve, segmentControls } from '../../../src/geometry/curve/index.ts';

export const DEGREE = Math.PI / 180;
export const { normal } = seededRandom(5);
export const randomVector = (dim) => Array.from({ length: dim }, normal);
export const randomUnits = (count, dim = 3) => Array.from({ length: count }, () => normalize(randomVector(dim)));
export const samples = (curve, count = 200) =>
  Array.from({ length: count + 1 }, (_, i) => pointOnCurve(curve, (curve.breaks.at(-1) * i) / count));
export const offSphere = (curve, center = [], radius = 1) =>
  Math.max(...samples(curve).map((point) => Math.abs(distance(point, center) / radius - 1)));

/** Of one segment at its start (0) or end (1), from its two outer control points. */
export function derivative({ segments, dim, breaks }, index, end) {
  const controls = segmentControls(segments[index], dim);
  const [outer, inner] = end ? controls.toReversed() : controls;
  const factor = ((end ? -1 : 1) * (controls.length - 1)) / outer[dim] / (breaks[index + 1] - breaks[index]);
  return scale(combine(1, inner.slice(0, -1), -inner[dim], project(outer)), factor);
}

export function expectC1(curve) {
  const count = curve.segments.length;
  for (let i = curve.closed ? 0 : 1; i < count; i++)
    expect(distance(derivative(curve, (i + count - 1) % count, 1), derivative(curve, i, 0))).toBeLessThan(1e-8);
}
