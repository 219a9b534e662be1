import { spatial } from '../algebra/affine.ts';
import { type Points, packPoints, unpackPoints } from '../algebra/points.ts';
import { combine, distance, dot, multiplyVector, norm, project, scale, subtract, type Vec } from '../algebra/vector.ts';
import { formatPoint, GeometryError, type Reporter } from '../errors.ts';
import { type Sheet, sheetOf } from '../surface/sheet.ts';
import { domainSamples, inDomain, localPatch, netDegrees, toLocal, toWorld } from './net.ts';
import type { Patch } from './patch.ts';
import { findProjection, type Projection } from './projection.ts';

/** The nearest place in the domain. */
function clamp(patch: Patch, [s, t]: Vec): Vec {
  const excess = patch.domain === 'triangle' ? Math.max(0, s + t - 1) / 2 : 0;
  return [s, t].map((x) => Math.min(1, Math.max(0, x - excess)));
}

/** Gauss–Newton steps towards the foot of `target`, which slide along an edge of the domain when they meet one. */
function descend(patch: Patch, sheet: Sheet, target: Vec, start: Vec): { place: Vec; gap: number } {
  let [place, gap] = [start, distance(sheet(start[0], start[1]).point, target)];
  for (let step = 0; step < 60; step++) {
    const { point, ds, dt } = sheet(place[0], place[1]);
    const offset = subtract(target, point);
    const [e, f, g, p, q] = [dot(ds, ds), dot(ds, dt), dot(dt, dt), dot(offset, ds), dot(offset, dt)];
    const free = scale([g * p - f * q, e * q - f * p], 1 / (e * g - f * f));
    const moves = [free, [p / e, 0], [0, q / g], scale([1, -1], (p - q) / (e - 2 * f + g))];
    const [from, before] = [place, gap];
    for (const move of moves) {
      for (let share = 1; share > 0.01 && move.every(Number.isFinite); share /= 3) {
        const next = combine(1, from, share, move);
        const there = clamp(patch, next);
        const reached = distance(sheet(there[0], there[1]).point, target);
        if (!(reached < before)) continue;
        if (reached < gap) [place, gap] = [there, reached];
        if (share < 1 || reached < before / 2) break;
      }
      if (gap < before / 2) break;
    }
    if (!(gap < before * (1 - 1e-14)) || gap < 1e-15) break;
  }
  return { place, gap };
}

/** The place of the patch that is nearest to a point, from the best few of a grid. */
function nearestSearch(local: Patch, sheet: Sheet): (target: Vec) => Vec {
  const count = Math.min(32, 4 * Math.max(...netDegrees(local)) + 2);
  const seeds = domainSamples(local, count).map((place) => ({ place, point: sheet(place[0], place[1]).point }));
  return (target) => {
    const ranked = seeds
      .map(({ place, point }) => ({ place, gap: distance(point, target) }))
      .sort((a, b) => a.gap - b.gap);
    let best = ranked[0];
    const tried: Vec[] = [];
    for (const { place } of ranked) {
      if (best.gap < 1e-13 || tried.length === 4) break;
      if (tried.some((other) => distance(other, place) < 2 / count)) continue;
      tried.push(place);
      const reached = descend(local, sheet, target, place);
      if (reached.gap < best.gap) best = reached;
    }
    return best.place;
  };
}

export interface PatchInversion {
  readonly parameters: Points;
  /** From each point to the patch's point at its parameters. */
  readonly distances: Float64Array;
  /** Whether the parameters are in the domain. */
  readonly inside: boolean[];
}

/**
 * The parameters of points. A quadratic triangle on a quadric is inverted by a linear formula, over the whole quadric
 * (Teller and Séquin 1990, §8.1; Wang 1992, eq. 3.18); a point off the quadric is projected from the centre. For any
 * other patch they are those of the nearest point that a search of the domain finds.
 * @throws GeometryError for a point that has no finite parameters
 */
export function invertPatch(patch: Patch, points: Points, { progress }: Reporter = {}): PatchInversion {
  const { local, extent } = localPatch(patch);
  const sheet = sheetOf(local, [0, 0, 0], 1);
  const projection = patch.domain === 'triangle' && patch.degree === 2 ? findProjection(patch) : '';
  const search = typeof projection === 'string' ? nearestSearch(local, sheet) : linearInverse(projection);
  const targets = unpackPoints(points).map((point) => toLocal([...spatial(point, 'points'), 1], extent).slice(0, 3));
  const places = targets.map((target, i) => {
    if (i % 256 === 0) progress?.(i / targets.length);
    return search(target);
  });
  return {
    parameters: packPoints(places),
    distances: Float64Array.from(places, ([s, t], i) => distance(sheet(s, t).point, targets[i]) * extent.radius),
    inside: places.map((place) => inDomain(patch, place, 1e-9)),
  };
}

function linearInverse({ inverse, extent, noise }: Projection): (target: Vec) => Vec {
  const size = norm(inverse.flat());
  return (target) => {
    const point = [...target, 1];
    const [u, s, t] = multiplyVector(inverse, point);
    if (Math.abs(u + s + t) > Math.min(noise, 1e-13) * size * norm(point)) return project([s, t, u + s + t]);
    const named = formatPoint(
      project(toWorld(point, extent)).map((x) => (Math.abs(x) < 1e-14 * extent.radius ? 0 : x)),
    );
    throw new GeometryError(`${named} is the centre of projection, or its parameters are infinite`, 'points');
  };
}
