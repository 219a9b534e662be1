import { type Arc, pointOnArc, tangentOnArc } from '../biarc/arc.ts';
import { pointsOnCurve } from '../curve/evaluate.ts';
import { cubicSpline } from '../curve/interpolate.ts';
import { checkOutputSize, GeometryError } from '../errors.ts';
import type { Motion, MotionSpan } from './motion.ts';
import type { Poses } from './poses.ts';

/** Fills `out` with quaternions at equal steps along an arc, by the difference method (Wang 1992, §2.2, §6.4). */
function stepAlong(arc: Arc, from: number, step: number, out: Float64Array): void {
  const { curvature } = arc;
  const chord = curvature === 0 ? step : (2 * Math.sin((curvature * step) / 2)) / curvature;
  const pull = (chord * curvature) ** 2;
  const [cos, sin] = [Math.cos(curvature * (from + step)), Math.sin(curvature * (from + step))];
  let [x, y, z, w] = pointOnArc(arc, from);
  let [dx, dy, dz, dw] = tangentOnArc(arc, from + step / 2).map((along) => chord * along);
  let [ex, ey, ez, ew] = arc.inward.map(
    (inward, i) => chord * chord * curvature * (cos * inward - sin * arc.tangent[i]),
  );
  for (let i = 0; i < out.length; i += 4) {
    out[i] = x;
    out[i + 1] = y;
    out[i + 2] = z;
    out[i + 3] = w;
    x += dx;
    y += dy;
    z += dz;
    w += dw;
    dx += ex;
    dy += ey;
    dz += ez;
    dw += ew;
    ex -= pull * dx;
    ey -= pull * dy;
    ez -= pull * dz;
    ew -= pull * dw;
  }
}

/** The rotation when the part `t` of a span's time has passed. */
function rotationAt({ arcs, length, speeds: [start, end] = [1, 1] }: MotionSpan, t: number): number[] {
  const along = length * (t + t * (1 - t) * ((start - 1) * (1 - t) - (end - 1) * t));
  return arcs.length > 1 && along > arcs[0].length
    ? pointOnArc(arcs[1], along - arcs[0].length)
    : pointOnArc(arcs[0], along);
}

/**
 * Poses at equal steps of time, from the first key to the last.
 * @throws GeometryError for a count under 2 or over the limit on output
 */
export function sampleMotion({ keys, spans }: Motion, count: number): Poses {
  if (!Number.isInteger(count) || count < 2)
    throw new GeometryError(`must be a whole number from 2, not ${count}`, 'count');
  checkOutputSize(count, 'poses', 'count');
  const first = keys.times[0];
  const step = (keys.times[spans.length] - first) / (count - 1);
  if (!(step > 0 && step < Infinity))
    throw new GeometryError(`its duration cannot be cut into ${count} steps`, 'motion');
  const times = new Float64Array(count);
  for (let i = 0; i < count; i++) times[i] = first + i * step;
  times[count - 1] = keys.times[spans.length];
  const coords = new Float64Array(4 * count);
  const firstAfter = (elapsed: number) => Math.min(count - 1, Math.ceil(elapsed / step));
  let next = 0;
  for (const [i, span] of spans.entries()) {
    let begin = keys.times[i] - first;
    const duration = keys.times[i + 1] - keys.times[i];
    const stop = firstAfter(keys.times[i + 1] - first);
    if (span.speeds || span.length === 0) {
      const held = keys.rotations.coords.subarray(4 * i, 4 * i + 4);
      for (; next < stop; next++)
        coords.set(span.speeds ? rotationAt(span, (next * step - begin) / duration) : held, 4 * next);
      continue;
    }
    const speed = span.length / duration;
    for (const [j, arc] of span.arcs.entries()) {
      const end = j === span.arcs.length - 1 ? stop : Math.min(stop, firstAfter(begin + arc.length / speed));
      if (end > next) stepAlong(arc, (next * step - begin) * speed, step * speed, coords.subarray(4 * next, 4 * end));
      next = Math.max(next, end);
      begin += arc.length / speed;
    }
  }
  coords.set(keys.rotations.coords.subarray(-4), 4 * count - 4);
  const positions = keys.positions.coords.some(Boolean)
    ? pointsOnCurve(cubicSpline(keys.positions, keys.times), times)
    : { dim: 3, coords: new Float64Array(3 * count) };
  return { times, rotations: { dim: 4, coords }, positions };
}
