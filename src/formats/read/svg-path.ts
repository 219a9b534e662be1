import svgpath from 'svgpath';
import type { Vec } from '../../geometry/algebra/vector.ts';
import type { Curve } from '../../geometry/curve/curve.ts';
import type { Segment } from '../../geometry/curve/segment.ts';
import { fileError } from '../text.ts';
import { ellipticArc, outline, pinned, polynomial } from './outline.ts';

/** From end points to centre (SVG 2, appendix B.2.4 and B.2.5). */
function arcSegments(from: Vec, [width, height, tilt, large, positive, ...to]: number[]): Segment[] {
  if (width === 0 || height === 0) return [polynomial(from, to)];
  const [cos, sin] = [Math.cos((tilt * Math.PI) / 180), Math.sin((tilt * Math.PI) / 180)];
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  // Half the chord, where the ellipse is the unit circle.
  const chord = [(cos * dx + sin * dy) / Math.abs(width), (cos * dy - sin * dx) / Math.abs(height)];
  const size = Math.hypot(...chord);
  const growth = size > 1 - 1e-15 ? size : 1;
  const [a, b, u, v, half] = [
    Math.abs(width) * growth,
    Math.abs(height) * growth,
    chord[0] / growth,
    chord[1] / growth,
    size / growth,
  ];
  const offset = ((large === positive ? -1 : 1) * Math.sqrt(1 - half * half)) / half;
  const [cu, cv] = [offset * v, -offset * u];
  const [major, minor] = [
    [a * cos, a * sin],
    [-b * sin, b * cos],
  ];
  const center = from.map((x, k) => (x + to[k]) / 2 + cu * major[k] + cv * minor[k]);
  const angle = large ? 2 * (Math.PI - Math.asin(half)) : 2 * Math.asin(half);
  return pinned(ellipticArc(center, major, minor, Math.atan2(v - cv, u - cu), positive ? angle : -angle), from, to);
}

const ARGUMENTS: Record<string, number> = { m: 2, l: 2, t: 2, h: 1, v: 1, s: 4, q: 4, c: 6 };
const NUMBER = /[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/gi;

/** Repeats a command's letter now and then, since svgpath takes quadratic time over the numbers that follow one. */
function inShortRuns(data: string): string {
  return data.replace(/([mlthvsqc])([^a-df-z]{2000}[^a-df-z]*)/gi, (_, letter: string, numbers: string) => {
    const [run, again] = [16 * ARGUMENTS[letter.toLowerCase()], { M: 'L', m: 'l' }[letter] ?? letter];
    let count = 0;
    return letter + numbers.replace(NUMBER, (all, number) => (count++ % run === 0 && count > 1 ? again + number : all));
  });
}

/** One curve for each subpath that goes anywhere. */
export function pathCurves(data: string, transform: string, line?: number): Curve[] {
  const path = svgpath(inShortRuns(data));
  const { err } = path as { err?: string };
  if (err) throw fileError(`the path on line ${line} is broken: ${err.replace('SvgPath: ', '')}`);
  const subpaths: Segment[][] = [];
  let start: Vec = [0, 0];
  let open = false;
  path
    .abs()
    .unshort()
    .transform(transform)
    .iterate(([command, ...values], _index, x, y) => {
      const here = [x, y];
      // A mirrored arc's sweep flag arrives as a string.
      const numbers = values.map(Number);
      const pairs = (flat: number[]) => flat.flatMap((value, i) => (i % 2 ? [] : [[value, flat[i + 1]]]));
      const kind = command.toUpperCase();
      if (kind === 'M') [start, open] = [numbers, false];
      if (!open) subpaths.push([]);
      open = kind !== 'Z';
      const segments = subpaths[subpaths.length - 1];
      const targets =
        { M: [], Z: [start], H: [[numbers[0], y]], V: [[x, numbers[0]]], A: [numbers.slice(5)] }[kind] ??
        pairs(numbers);
      // Relative moves return to their start only to rounding.
      const rounding = 1e-14 * Math.hypot(x, y);
      if (targets.every((target) => Math.hypot(target[0] - x, target[1] - y) <= rounding)) return;
      segments.push(...(kind === 'A' ? arcSegments(here, numbers) : [polynomial(here, ...targets)]));
    });
  return subpaths.filter(({ length }) => length > 0).map((segments) => outline(2, segments));
}
