import type { Curve } from '../../geometry/curve/curve.ts';
import type { Reporter } from '../../geometry/errors.ts';
import { decodeText, type Findings, fileError } from '../text.ts';

/** The exact curves of an SVG or ASCII DXF drawing. */
export async function readCurves(
  bytes: Uint8Array,
  { warn }: Reporter = {},
): Promise<{ curves: Curve[]; report: Findings }> {
  const text = decodeText(bytes);
  const { curves, skipped, report } = /^\s*</.test(text)
    ? (await import('./svg.ts')).readSvg(text)
    : (await import('./dxf.ts')).readDxf(text);
  const kinds = [...skipped].slice(0, 20).join(', ');
  if (curves.length === 0) throw fileError(`has no curves${kinds && `, only ${kinds}`}`);
  const odd = curves.findIndex(({ segments }) => segments.some((segment) => !segment.every(Number.isFinite)));
  if (odd >= 0) throw fileError(`curve ${odd} is degenerate, or too large to compute`);
  if (kinds) warn?.(`left out what is not read as curves: ${kinds}`);
  return { curves, report };
}
