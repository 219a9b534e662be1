import { DOMParser, type Document, type Element } from '@xmldom/xmldom';
import type { Curve } from '../../geometry/curve/curve.ts';
import { checkNesting, fileError } from '../text.ts';
import { type Drawing, sizeCounter } from './drawing.ts';
import { pathCurves } from './svg-path.ts';
import { fitViewBox, lengthOf, parseLength, pathData, type Viewport, viewBoxOf } from './svg-shapes.ts';

/** What an element takes over from those around it. */
interface Setting {
  readonly transform: string;
  readonly viewport: Viewport;
  readonly layer: string;
  readonly depth: number;
}

function parseXml(text: string): Document {
  try {
    return new DOMParser({ onError() {} }).parseFromString(text.trimStart(), 'text/xml');
  } catch (error) {
    throw fileError(`is not well-formed XML: ${(error as Error).message.split('\n')[0].slice(0, 200)}`);
  }
}

const styleOf = (element: Element) => element.getAttribute('style') ?? '';
const isHidden = (element: Element) =>
  element.getAttribute('display') === 'none' || /display\s*:\s*none/.test(styleOf(element));

function childrenOf(element: Element): Element[] {
  const children: Element[] = [];
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === 1) children.push(child as Element);
  }
  if (element.localName !== 'switch') return children;
  const plain = (child: Element) => !child.hasAttribute('requiredExtensions') && child.localName !== 'foreignObject';
  return children.filter(plain).slice(0, 1);
}

/** The setting inside a nested `svg` or a `symbol`. The `use` that refers to it may give its size. */
function enterViewport(element: Element, outer: Setting, use: Element | undefined): Setting {
  const { viewport } = outer;
  const [x, y] = ['x', 'y'].map((name) => lengthOf(element, name, viewport));
  const [width, height] = ['width', 'height'].map((name, k) =>
    lengthOf(use?.hasAttribute(name) ? use : element, name, viewport, viewport[k]),
  );
  const transform = `${outer.transform} translate(${x} ${y})`;
  const box = viewBoxOf(element);
  if (!box) return { ...outer, transform, viewport: [width, height] };
  if (Number.isNaN(width + height))
    throw fileError(`the ${element.localName} on line ${element.lineNumber} has a viewBox, but nothing gives its size`);
  return {
    ...outer,
    transform: `${transform} ${fitViewBox(element, box, [width, height])}`,
    viewport: [box[2], box[3]],
  };
}

/** The size of the drawing in user units, and the length of one in metres. A pixel is 1/96 inch. */
function pageOf(root: Element): { viewport: Viewport; metres: number } {
  const [width, height] = ['width', 'height'].map((name) =>
    parseLength(root.getAttribute(name)?.trim() || '%', Number.NaN),
  );
  const box = viewBoxOf(root);
  const ratios = box ? [width / box[2], height / box[3]].filter((ratio) => ratio > 0 && ratio < 1e100) : [];
  const pixels = ratios.length > 0 ? Math.min(...ratios) : 1;
  return { viewport: box ? [box[2], box[3]] : [width, height], metres: (pixels * 0.0254) / 96 };
}

/** Each subpath and basic shape as a curve in user units, with y negated so that the drawing stands upright. */
export function readSvg(text: string): Drawing {
  const document = parseXml(text);
  const root = document.documentElement;
  if (root?.localName !== 'svg')
    throw fileError(`is XML, but not SVG${root?.localName === 'gpx' ? '; file.points reads GPX' : ''}`);
  const named = Array.from(document.getElementsByTagName('*')).filter((element) => element.hasAttribute('id'));
  const byId = new Map(named.reverse().map((element) => [`#${element.getAttribute('id')}`, element]));
  const curves: Curve[] = [];
  const layers: string[] = [];
  const skipped = new Set<string>();
  const count = sizeCounter();
  const visit = (element: Element, outer: Setting, use?: Element): void => {
    checkNesting(outer.depth);
    count(1);
    if (isHidden(element)) return;
    if (/(^|;)\s*transform\s*:/.test(styleOf(element))) skipped.add('transforms in styles');
    const name = element.localName ?? '';
    const own = element.getAttribute('transform');
    const label = name === 'g' && (element.getAttribute('inkscape:label') || element.getAttribute('id'));
    let setting: Setting = {
      transform: own ? `${outer.transform} ${own}` : outer.transform,
      viewport: outer.viewport,
      layer: outer.layer || label || '',
      depth: outer.depth + 1,
    };
    const data = pathData(element, setting.viewport);
    if (data !== undefined) {
      for (const curve of pathCurves(data, setting.transform, element.lineNumber)) {
        count(curve.segments.length);
        curves.push(curve);
        layers.push(setting.layer);
      }
    } else if (name === 'use') {
      const target = byId.get(element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '');
      const [x, y] = ['x', 'y'].map((axis) => lengthOf(element, axis, outer.viewport));
      if (target) visit(target, { ...setting, transform: `${setting.transform} translate(${x} ${y})` }, element);
      else skipped.add('use');
    } else if (['text', 'image', 'foreignObject'].includes(name)) skipped.add(name);
    else if (['svg', 'g', 'a', 'switch'].includes(name) || (use && name === 'symbol')) {
      if (outer.depth > 0 && (name === 'svg' || name === 'symbol')) setting = enterViewport(element, setting, use);
      for (const child of childrenOf(element)) visit(child, setting);
    }
  };
  const { viewport, metres } = pageOf(root);
  visit(root, { transform: 'scale(1 -1)', viewport, layer: '', depth: 0 });
  return { curves, layers, skipped, metres, report: { format: 'SVG', units: 'user units, y negated' } };
}
