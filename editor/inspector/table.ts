import type { Profile } from '../../src/geometry/drawing/drawing.ts';
import type { InspectedValue } from '../../src/graph/protocol.ts';
import type { Json } from '../../src/graph/socket.ts';

export interface Table {
  /** The first column numbers or names the rows. */
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Json[])[];
}

type Fields = { readonly [key: string]: Json | undefined };
type Column = { readonly label: string; readonly values: readonly number[] };

const isNumbers = (json: Json | undefined): json is number[] =>
  Array.isArray(json) && json.every((entry) => typeof entry === 'number');
const isFields = (json: Json | undefined): json is Fields =>
  typeof json === 'object' && json !== null && !Array.isArray(json);

function coordinateNames(type: string, count: number): string[] {
  const letters = type === 'plane' ? 'abcd' : /^(point|vector|rotation)s?$/.test(type) && count <= 4 ? 'xyzw' : '';
  return Array.from({ length: count }, (_, i) => letters[i] ?? String(i));
}

const numbered = (columns: readonly string[], rows: readonly (readonly Json[])[]): Table => ({
  columns: ['#', ...columns],
  rows: rows.map((row, i) => [i, ...row]),
});

function arrayTable(type: string, items: readonly Json[]): Table {
  if (items.length > 0 && items.every(isNumbers)) {
    const width = items.reduce((most, row) => Math.max(most, row.length), 0);
    return numbered(coordinateNames(type, width), items);
  }
  if (items.length > 0 && items.every(isFields)) {
    const names = [...new Set(items.flatMap((item) => Object.keys(item)))];
    return numbered(
      names,
      items.map((item) => names.map((name) => item[name] ?? '')),
    );
  }
  return numbered(
    ['value'],
    items.map((item) => [item]),
  );
}

function curveTable(segments: readonly (readonly number[])[][]): Table {
  const names = coordinateNames('point', segments[0][0].length - 1).map((name) => `w·${name}`);
  return {
    columns: ['segment', ...names, 'w'],
    rows: segments.flatMap((controls, i) => controls.map((row) => [i, ...row])),
  };
}

/** A value's JSON form as rows and columns; `undefined` for a single number or text. */
export function tableOf({ type, json }: Pick<InspectedValue, 'type' | 'json'>): Table | undefined {
  if (Array.isArray(json)) {
    return arrayTable(type, isNumbers(json) && /^(point|vector|rotation|plane)$/.test(type) ? [json] : json);
  }
  if (!isFields(json)) return undefined;
  if (type === 'curve') return curveTable(json.segments as number[][][]);
  if (type === 'profile') {
    const columns = [json.x as Column, ...(json.series as Column[])];
    const rows = columns[0].values.map((_, i) => columns.map(({ values }) => values[i]));
    return numbered(
      columns.map(({ label }) => label),
      rows,
    );
  }
  const main = type === 'report' ? undefined : (json.matrix ?? json.control ?? json.positions);
  if (Array.isArray(main)) return arrayTable(type === 'mesh' ? 'points' : type, main);
  return { columns: ['field', 'value'], rows: Object.entries(json).map(([name, value]) => [name, value ?? '']) };
}

/** A run of numbers against their indices, when there are enough to have a shape. */
export function profileOf(label: string, { type, json }: InspectedValue): Profile | undefined {
  if (!/^numbers?$/.test(type) || !isNumbers(json) || json.length < 5) return undefined;
  const values = Float64Array.from(json);
  return { x: { label: 'index', values: values.map((_, i) => i) }, series: [{ label, values }] };
}

export const cellText = (cell: Json): string => (typeof cell === 'string' ? cell : JSON.stringify(cell));

/** Tab-separated, at full precision and without row numbers, as a spreadsheet or a point file takes it. */
export function tableText({ columns, rows }: Table): string {
  const skip = columns[0] === '#' ? 1 : 0;
  const line = (row: readonly Json[]) => row.slice(skip).map((cell) => cellText(cell).replace(/[\t\r\n]/g, ' '));
  return [columns, ...rows].map((row) => line(row).join('\t')).join('\n');
}
