import type { Curve } from '../../geometry/curve/curve.ts';
import { GeometryError, type Reporter } from '../../geometry/errors.ts';
import { decodeText, type Findings, fileError, quoted } from '../text.ts';
import { METRES, type Unit } from '../units.ts';
import type { Drawing } from './drawing.ts';

export interface DrawingOptions extends Reporter {
  /** The layers to read, separated by commas. In SVG they are the outermost groups that have a label or an id. */
  readonly layers?: string;
  /** Converts from the size that the file gives itself. Default: its numbers as they are. */
  readonly units?: 'file' | Unit;
}

function onLayers({ curves, layers }: Drawing, list = ''): Curve[] {
  if (list.trim() === '') return curves;
  const present = new Set(layers.map((layer) => layer.toLowerCase()));
  const wanted = (present.has(list.toLowerCase()) ? [list] : list.split(',')).map((name) => name.trim().toLowerCase());
  const missing = wanted.find((name) => !present.has(name));
  if (missing === undefined) return curves.filter((_, i) => wanted.includes(layers[i].toLowerCase()));
  const choices = [...new Set(layers)].filter(Boolean).slice(0, 20).join(', ');
  throw new GeometryError(`no curve is on ${quoted(missing)}; the file has ${choices || 'no layers'}`, 'layers');
}

function inUnits(curves: Curve[], metres: number | undefined, units: Unit): Curve[] {
  if (!metres)
    throw new GeometryError('the file does not say what it is measured in; scale its curves instead', 'units');
  const factor = metres / METRES[units];
  return curves.map((curve) => ({
    ...curve,
    segments: curve.segments.map((segment) =>
      segment.map((x, i) => (i % (curve.dim + 1) < curve.dim ? factor * x : x)),
    ),
  }));
}

/** The exact curves of an SVG or ASCII DXF drawing. */
export async function readCurves(
  bytes: Uint8Array,
  options: DrawingOptions = {},
): Promise<{ curves: Curve[]; report: Findings }> {
  const text = decodeText(bytes);
  const drawing = /^\s*</.test(text)
    ? (await import('./svg.ts')).readSvg(text)
    : (await import('./dxf.ts')).readDxf(text, options);
  const kinds = [...drawing.skipped].slice(0, 20).join(', ');
  if (drawing.curves.length === 0) throw fileError(`has no curves${kinds && `, only ${kinds}`}`);
  const { units = 'file' } = options;
  const chosen = onLayers(drawing, options.layers);
  const curves = units === 'file' ? chosen : inUnits(chosen, drawing.metres, units);
  const odd = curves.findIndex(({ segments }) => segments.some((segment) => !segment.every(Number.isFinite)));
  if (odd >= 0) throw fileError(`curve ${odd} is degenerate, or too large to compute`);
  if (kinds) options.warn?.(`left out what is not read as curves: ${kinds}`);
  const report: Findings = { ...drawing.report, layers: [...new Set(drawing.layers)].filter(Boolean) };
  if (drawing.metres) report.millimetresPerUnit = Number((1000 * drawing.metres).toPrecision(12));
  if (units !== 'file') report.convertedTo = units;
  return { curves, report };
}
