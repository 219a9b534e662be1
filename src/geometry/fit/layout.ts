import { findInterval } from '../curve/curve.ts';
import { formatNumber, GeometryError, plural } from '../errors.ts';
import { detectCorners } from './corners.ts';
import type { Data } from './data.ts';
import { groupPoints, looksClosed, parameterize } from './parameterize.ts';

export interface LayoutOptions {
  /** Absent: detected. */
  readonly closed?: boolean;
  /** The indices of points that are corners. Absent: detected. */
  readonly corners?: ArrayLike<number>;
  /** The least sudden turn that is detected as a corner, in degrees. Default 40; 180 detects none. */
  readonly cornerAngle?: number;
}

function givenCorners(corners: ArrayLike<number>, { indices }: Data, count: number): number[] {
  return Array.from(corners, (index) => {
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw new GeometryError(
        `${formatNumber(index)} is not the index of one of the ${plural(count, 'point')}`,
        'corners',
      );
    }
    return index >= indices[indices.length - 1] ? indices.length - 1 : findInterval(indices, index);
  });
}

/** Parameterizes the points and cuts them at the corners. A closed curve with corners starts at one. */
export function layOut(data: Data, sigma: number, count: number, options: LayoutOptions) {
  const { returns, coords } = data;
  const repeatsStart = returns && (options.closed ?? coords.length > 9);
  const groups = groupPoints(repeatsStart ? coords.subarray(0, -3) : coords, sigma);
  const distinct = groups.starts[groups.starts.length - 1];
  const closed = options.closed ?? (repeatsStart || looksClosed(coords, groups, sigma));
  if (closed && distinct < 3) {
    throw new GeometryError(`a closed curve needs at least 3 distinct points, but has ${distinct}`, 'points');
  }
  const least = ((options.cornerAngle ?? 40) * Math.PI) / 180;
  const detected = options.corners ? [] : detectCorners(coords, groups, closed, sigma, least);
  const { parameters, length, tips } = parameterize(coords, groups, closed, detected);
  if (repeatsStart) parameters[distinct] = parameters[0] + length;
  const corners = (options.corners ? givenCorners(options.corners, data, count).map((i) => parameters[i]) : tips)
    .map((u) => (closed ? u - length * Math.floor(u / length + 1e-9) : u))
    .sort((a, b) => a - b);
  const sharpSeam = closed && corners.length > 0;
  const origin = sharpSeam ? corners[0] : 0;
  for (let i = 0; i < parameters.length; i++) parameters[i] -= origin;
  const stops = [0];
  for (const u of corners) {
    if (Math.min(u - origin - stops[stops.length - 1], length - u + origin) > 1e-7 * length) stops.push(u - origin);
  }
  return {
    parameters,
    closed,
    stops: [...stops, length],
    sharpSeam,
    dense: groups.starts.length < 0.6 * parameters.length,
  };
}
