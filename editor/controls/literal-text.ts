import { plural } from '../../src/geometry/errors.ts';
import type { Json } from '../../src/graph/socket.ts';

/** A literal in a few characters, for the button that edits it. */
export function summarize(value: Json | undefined, type: string): string {
  if (value === undefined) return 'none';
  if (Array.isArray(value) && (value.length > 6 || typeof value[0] === 'object'))
    return plural(value.length, type === 'points' ? 'point' : type === 'vectors' ? 'vector' : 'item');
  if (Array.isArray(value)) return value.length > 0 ? value.join(', ') : 'none';
  return typeof value === 'object' && value !== null ? `${type}…` : JSON.stringify(value);
}

/** JSON with one point or row a line. */
export function literalText(value: Json | undefined): string {
  if (value === undefined) return '';
  return JSON.stringify(value, null, 2).replace(/\[[^[\]{}"]*\]/g, (row) =>
    row.replace(/\s+/g, '').replaceAll(',', ', '),
  );
}

/**
 * Reads JSON, or bare rows of numbers as a spreadsheet copies them.
 * @throws SyntaxError
 */
export function parseLiteralText(text: string, type: string): Json | undefined {
  if (text.trim() === '') return undefined;
  const lines = text.trim().split(/\s*\n\s*/);
  const rows = lines.map((line) => line.split(/\s*[,;\s]\s*/).map((cell) => (cell ? Number(cell) : Number.NaN)));
  const cells = rows.flat();
  if (cells.length < 2 || !cells.every(Number.isFinite)) return JSON.parse(text);
  return type === 'numbers' || rows.length === 1 || rows.length === cells.length ? cells : rows;
}
