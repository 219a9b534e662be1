import type { Element } from '@xmldom/xmldom';
import svgpath from 'svgpath';
import type { Vec } from '../../geometry/algebra/vector.ts';
import type { Curve } from '../../geometry/curve/curve.ts';
import type { Segment } from '../../geometry/curve/segment.ts';
import { checkNesting, fileError } from '../text.ts';
import { type Drawing, MAX_DRAWING_SIZE } from './drawing.ts';
import { ellipticArc, outline, pinned, polynomial } from './outline.ts';
import { parseXml } from './xml.ts';

const PIXELS: Record<string, number> = { px: 1, mm: 96 / 25.4, cm: 96 / 2.54, in: 96, pt: 4 / 3, pc: 16 };

function lengthOf(element: Element, name: string, fallback = 0): number {
  const text = element.getAttribute(name)?.trim();
  if (!text || text === 'auto') return fallback;
  const unit = PIXELS[text.slice(-2)];
  const value = unit ? unit * Number(text.slice(0, -2)) : Number(text);
  if (Number.isFinite(value)) return value;
  throw fileError(`${name} on line ${element.lineNumber} is not an absolute length`);
}

/** The path data of a basic shape (SVG 2, chapter 10). */
function pathData(element: Element): string | undefined {
  const at = (name: string, fallback?: number) => lengthOf(element, name, fallback);
  const points = element.getAttribute('points')?.trim();
  switch (element.localName) {
    case 'path':
      return element.getAttribute('d') ?? '';
    case 'line':
      return `M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`;
    case 'polyline':
      return points ? `M${points}` : '';
    case 'polygon':
      return points ? `M${points}Z` : '';
    case 'circle':
    case 'ellipse': {
      const [x, y, a, b] = [at('cx'), at('cy'), at('rx', at('r', at('ry'))), at('ry', at('r', at('rx')))];
      const arc = `A${a} ${b} 0 0 1 `;
      return a > 0 && b > 0
        ? `M${x + a} ${y}${arc}${x} ${y + b}${arc}${x - a} ${y}${arc}${x} ${y - b}${arc}${x + a} ${y}Z`
        : '';
    }
    case 'rect': {
      const [x, y, width, height] = [at('x'), at('y'), at('width'), at('height')];
      const radii = [Math.min(at('rx', at('ry')), width / 2), Math.min(at('ry', at('rx')), height / 2)];
      const [a, b] = radii.every((radius) => radius > 0) ? radii : [0, 0];
      const [arc, across, down] = [`a${a} ${b} 0 0 1 `, width - 2 * a, height - 2 * b];
      return `M${x + a} ${y}h${across}${arc}${a} ${b}v${down}${arc}${-a} ${b}h${-across}${arc}${-a} ${-b}v${-down}${arc}${a} ${-b}Z`;
    }
  }
}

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

function pathCurves(data: string, transform: string, line?: number): Curve[] {
  const path = svgpath(data);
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

const isHidden = (element: Element) =>
  element.getAttribute('display') === 'none' || /display\s*:\s*none/.test(element.getAttribute('style') ?? '');

/** Each subpath and basic shape as a curve in user units, with y negated so that the drawing stands upright. */
export function readSvg(text: string): Drawing {
  const document = parseXml(text);
  const root = document.documentElement;
  if (root?.localName !== 'svg') throw fileError('is XML, but not SVG');
  const byId = new Map(
    Array.from(document.getElementsByTagName('*'), (element) => [`#${element.getAttribute('id')}`, element]),
  );
  const curves: Curve[] = [];
  const skipped = new Set<string>();
  let size = 0;
  const visit = (element: Element, outer: string, depth: number, used = false): void => {
    checkNesting(depth);
    if (++size > MAX_DRAWING_SIZE)
      throw fileError(`expands past the limit of ${MAX_DRAWING_SIZE} elements and segments`);
    if (isHidden(element)) return;
    const name = element.localName ?? '';
    const transform = `${outer} ${element.getAttribute('transform') ?? ''}`;
    const moved = () => `${transform} translate(${lengthOf(element, 'x')} ${lengthOf(element, 'y')})`;
    const data = pathData(element);
    const viewport = depth > 0 && (name === 'svg' || (used && name === 'symbol'));
    if (data !== undefined) {
      for (const curve of pathCurves(data, transform, element.lineNumber))
        size += curves[curves.push(curve) - 1].segments.length;
    } else if (name === 'use') {
      const target = byId.get(element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '');
      if (target) visit(target, moved(), depth + 1, true);
      else skipped.add('use');
    } else if (['text', 'image', 'switch'].includes(name) || (viewport && element.hasAttribute('viewBox')))
      skipped.add(name);
    else if (depth === 0 || viewport || name === 'g' || name === 'a') {
      for (let child = element.firstChild; child; child = child.nextSibling) {
        if (child.nodeType === 1) visit(child as Element, viewport ? moved() : transform, depth + 1);
      }
    }
  };
  visit(root, 'scale(1 -1)', 0);
  return { curves, skipped, report: { format: 'SVG', units: 'user units, y negated' } };
}
