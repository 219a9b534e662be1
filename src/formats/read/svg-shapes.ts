import type { Element } from '@xmldom/xmldom';
import { fileError, quoted } from '../text.ts';

/** The width and height that percentages refer to. They are NaN where the file does not give them. */
export type Viewport = readonly [width: number, height: number];

const PIXELS: Record<string, number> = { px: 1, mm: 96 / 25.4, cm: 96 / 2.54, in: 96, pt: 4 / 3, pc: 16 };

/** In user units, or NaN (SVG 2, §8.9). */
export function parseLength(text: string, whole: number): number {
  if (text.endsWith('%')) return (Number(text.slice(0, -1)) * whole) / 100;
  const unit = PIXELS[text.slice(-2).toLowerCase()];
  return unit ? unit * Number(text.slice(0, -2)) : Number(text);
}

export function lengthOf(element: Element, name: string, [width, height]: Viewport, fallback = 0): number {
  const text = element.getAttribute(name)?.trim();
  if (!text || text === 'auto') return fallback;
  const whole = name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : /x|width/.test(name) ? width : height;
  const value = parseLength(text, whole);
  if (Number.isFinite(value)) return value;
  throw fileError(`${name} on line ${element.lineNumber}, ${quoted(text)}, is not an absolute length`);
}

export function viewBoxOf(element: Element): number[] | undefined {
  const box = element
    .getAttribute('viewBox')
    ?.trim()
    .split(/[\s,]+/)
    .map(Number);
  return box?.length === 4 && box.every(Number.isFinite) && box[2] > 0 && box[3] > 0 ? box : undefined;
}

/** The transform that fits an element's viewBox into a viewport (SVG 2, §8.2). */
export function fitViewBox(element: Element, [x, y, width, height]: number[], viewport: Viewport): string {
  const rule = element.getAttribute('preserveAspectRatio') ?? '';
  const ratios = [viewport[0] / width, viewport[1] / height];
  const even = rule.includes('slice') ? Math.max(...ratios) : Math.min(...ratios);
  const [a, b] = rule.includes('none') ? ratios : [even, even];
  const share = (axis: string) => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  const shift = [share('x') * (viewport[0] - a * width) - a * x, share('Y') * (viewport[1] - b * height) - b * y];
  return `matrix(${a} 0 0 ${b} ${shift.join(' ')})`;
}

/** The path data of a basic shape (SVG 2, chapter 10). */
export function pathData(element: Element, viewport: Viewport): string | undefined {
  const at = (name: string, fallback?: number) => lengthOf(element, name, viewport, fallback);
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
      if (!(width > 0 && height > 0)) return '';
      const radii = [Math.min(at('rx', at('ry')), width / 2), Math.min(at('ry', at('rx')), height / 2)];
      const [a, b] = radii.every((radius) => radius > 0) ? radii : [0, 0];
      const [arc, across, down] = [`a${a} ${b} 0 0 1 `, width - 2 * a, height - 2 * b];
      return `M${x + a} ${y}h${across}${arc}${a} ${b}v${down}${arc}${-a} ${b}h${-across}${arc}${-a} ${-b}v${-down}${arc}${a} ${-b}Z`;
    }
  }
}
