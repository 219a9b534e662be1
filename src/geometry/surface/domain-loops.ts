import { extentOf, packPoints } from '../algebra/points.ts';
import { subtract, type Vec } from '../algebra/vector.ts';
import { encloses } from './polygon.ts';
import { type DomainArc, inLens, lensArea, pointOnDomainArc, wedge } from './preimage.ts';

/** Relative to the size of the region: ends nearer than this are one, and a gap wider than the other is a fault. */
const [SAME_POINT, WIDEST_GAP] = [1e-6, 1e-3];

const apart = (p: Vec, q: Vec) => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);

/** The arcs that leave each corner, with ends that are `near` made one. Arcs that this leaves no length are dropped. */
function byCorner(arcs: readonly DomainArc[], near: number): Map<Vec, DomainArc[]> {
  const leaving = new Map<Vec, DomainArc[]>();
  const cells = new Map<number, Vec[]>();
  const weld = (point: Vec) => {
    const key = Math.floor((0.6137 * point[0] + 0.7895 * point[1]) / near);
    for (let i = -1; i <= 1; i++) {
      const known = cells.get(key + i)?.find((other) => apart(other, point) <= near);
      if (known) return known;
    }
    cells.set(key, [...(cells.get(key) ?? []), point]);
    leaving.set(point, []);
    return point;
  };
  // The longest arcs keep their ends: they would carry a shift the furthest.
  for (const { from, to, pole, weight } of arcs.toSorted((p, q) => apart(q.from, q.to) - apart(p.from, p.to))) {
    const arc = { from: weld(from), to: weld(to), pole, weight };
    if (arc.from === arc.to) continue;
    // The same arc there and back encloses nothing.
    const back = leaving.get(arc.to) as DomainArc[];
    const cancels = (other: DomainArc) =>
      other.to === arc.from && Math.abs(lensArea(arc) + lensArea(other)) <= near * apart(from, to);
    const twin = back.findIndex(cancels);
    if (twin >= 0) back.splice(twin, 1);
    else leaving.get(arc.from)?.push(arc);
  }
  return leaving;
}

/** Adds lines across the small gaps that cuts leave where they all but touch, and tells whether all are closed. */
function bridge(leaving: Map<Vec, DomainArc[]>, widest: number): boolean {
  const excess = new Map([...leaving].map(([corner, arcs]) => [corner, arcs.length]));
  for (const arcs of leaving.values()) for (const { to } of arcs) excess.set(to, (excess.get(to) as number) - 1);
  const repeated = (sign: number) =>
    [...excess].flatMap(([corner, count]) => new Array<Vec>(Math.max(0, sign * count)).fill(corner));
  const starts = repeated(1);
  for (const from of repeated(-1)) {
    const to = starts.sort((p, q) => apart(q, from) - apart(p, from)).pop() as Vec;
    if (apart(from, to) > widest) return false;
    leaving.get(from)?.push({ from, to, weight: 1 });
  }
  return true;
}

/** Links arcs into loops. Where several leave one point, the sharpest left turn keeps the pieces apart. */
function chain(leaving: Map<Vec, DomainArc[]>, size: number): DomainArc[][] {
  // Tangents do not tell touching arcs apart; points a little way along do.
  const heading = (arc: DomainArc, end: Vec, reach: number) => {
    const first = reach / apart(arc.from, arc.to);
    const share = (first * reach) / apart(pointOnDomainArc(arc, end === arc.from ? first : 1 - first), end);
    return subtract(pointOnDomainArc(arc, end === arc.from ? share : 1 - share), end);
  };
  const following = (arc: DomainArc, used: Set<DomainArc>) => {
    const onward = (leaving.get(arc.to) as DomainArc[]).filter((other) => !used.has(other));
    if (onward.length === 1) return onward[0];
    const reach = 0.2 * Math.min(0.05 * size, ...[arc, ...onward].map(({ from, to }) => apart(from, to)));
    const back = heading(arc, arc.to, reach);
    const sweep = (other: DomainArc) => {
      const way = heading(other, arc.to, reach);
      return (Math.atan2(wedge(way, back), way[0] * back[0] + way[1] * back[1]) + 2 * Math.PI) % (2 * Math.PI);
    };
    return onward.sort((p, q) => sweep(p) - sweep(q))[0];
  };
  const used = new Set<DomainArc>();
  const loops: DomainArc[][] = [];
  for (const first of [...leaving.values()].flat()) {
    if (used.has(first)) continue;
    const loop = [first];
    for (let arc = following(first, used); arc !== first; arc = following(arc, used)) {
      used.add(arc);
      loop.push(arc);
    }
    used.add(first);
    loops.push(loop);
  }
  return loops;
}

/**
 * The pieces of the region on the left of arcs in a domain: each is its outer loop and then its holes. Undefined when
 * the arcs do not close up.
 */
export function domainPieces(arcs: readonly DomainArc[]): DomainArc[][][] | undefined {
  const { radius: size } = extentOf(packPoints(arcs.flatMap(({ from, to }) => [from, to])));
  if (!Number.isFinite(size)) return undefined;
  if (size < 1e-9) return [];
  // However long a region is, its curved parts have the size of the normal form.
  const near = SAME_POINT * Math.min(size, 3);
  const leaving = byCorner(arcs, near);
  if (!bridge(leaving, WIDEST_GAP * size)) return undefined;
  const loops = chain(leaving, size)
    .map((loop) => {
      const corners = loop.map(({ from }) => from);
      const fan = ({ from, to }: DomainArc) => wedge(subtract(from, corners[0]), subtract(to, from)) / 2;
      const area = loop.reduce((sum, arc) => sum + fan(arc) + lensArea(arc), 0);
      const length = loop.reduce((sum, { from, to }) => sum + apart(from, to), 0);
      const holds = (point: Vec) => loop.reduce((odd, arc) => odd !== inLens(arc, point), encloses(corners, point));
      return { loop, area, length, holds };
    })
    .filter(({ area, length }) => Math.abs(area) > 0.25 * near * length);
  const outers = loops.filter(({ area }) => area > 0).sort((p, q) => p.area - q.area);
  const pieces = outers.map(({ loop }) => [loop]);
  for (const hole of loops.filter(({ area }) => area < 0)) {
    const point = pointOnDomainArc(hole.loop[0], 0.37);
    const around = outers.findIndex(({ area, holds }) => area > -hole.area && holds(point));
    if (around < 0) return undefined;
    pieces[around].push(hole.loop);
  }
  return pieces;
}
