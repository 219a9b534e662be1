import type { Points } from '../../geometry/algebra/points.ts';
import { formatNumber } from '../../geometry/errors.ts';
import { type Cell, parseCell } from '../table/cells.ts';
import { chosenColumns, columnsError, describeColumns, findColumns, readColumns } from '../table/columns.ts';
import { jsonTable } from '../table/records.ts';
import { readTable, type Table } from '../table/table.ts';
import { checkFileSize, decodeText, type Findings, fileError, isJson, parseJson, type ReadOptions } from '../text.ts';

export interface PosesRead {
  readonly times: Float64Array;
  readonly positions: Points;
  readonly rotations: Points;
  readonly report: Findings;
}

const EXAMPLE = '1, 2, 3, 4, 5, 6, 7, 8';

/** Time and position where the file has them, then the quaternion with w last. */
function poseColumns(table: Table, options: ReadOptions): number[] {
  const chosen = chosenColumns(table, options.columns);
  if (chosen && [4, 5, 7, 8].includes(chosen.length)) return chosen;
  if (chosen)
    throw columnsError(table, 'must list an optional time, an optional x, y, z, then qx, qy, qz, qw', EXAMPLE);
  const rotation = findColumns(table, 'qx', 'qy', 'qz', 'qw');
  const named = rotation
    ? [...(findColumns(table, 'x', 'y', 'z') ?? []), ...rotation]
    : findColumns(table, 'x', 'y', 'z', 'w');
  if (named) {
    const time = findColumns(table, 'time');
    if (!time && table.numeric.length > named.length) options.warn?.('no header names the time, so keys are 1 s apart');
    return [...(time ?? []), ...named];
  }
  if (table.names.length === 0 && table.numeric.length === 8) return [...table.numeric];
  if (table.names.length === 0 && table.numeric.length === 17) return [0, 1, 2, 3, 5, 6, 7, 4];
  throw columnsError(table, 'cannot tell which columns are time, x, y, z, qx, qy, qz, qw', EXAMPLE);
}

/** Ticks a second: by the unit, or else by the size of a Unix time. */
function tickRate(unit: string | undefined, first: number): number {
  if (unit?.endsWith('s')) return { s: 1, ms: 1e3, ns: 1e9 }[unit] ?? 1e6;
  return first > 1e17 ? 1e9 : first > 1e14 ? 1e6 : first > 1e11 ? 1e3 : 1;
}

/** Subtracts the first stamp digit by digit, since nanoseconds since 1970 do not fit a double. */
function stampParser({ decimal }: Table) {
  let start: { text: string; whole: bigint; fraction: number } | undefined;
  const parse = (stamp: Cell) => {
    const [cell, value] = [String(stamp), parseCell(stamp, decimal)];
    if (Number.isNaN(value)) return value;
    const digits = /^(\d+)(?:[.,](\d*))?$/.exec(cell);
    const whole = BigInt(digits ? digits[1] : Math.trunc(value));
    const fraction = digits ? Number(`0.${digits[2] ?? 0}`) : value % 1;
    start ??= { text: cell, whole, fraction };
    return Number(whole - start.whole) + (fraction - start.fraction);
  };
  return { parse, start: () => start?.text ?? '0' };
}

function fromTable(table: Table, options: ReadOptions): PosesRead {
  const columns = poseColumns(table, options);
  const clock = columns.length % 3 === 2 ? columns[0] : undefined;
  const stamps = stampParser(table);
  const { values, rows } = readColumns(table, columns, options, (cell, column) =>
    column === clock ? stamps.parse(cell) : parseCell(cell, table.decimal),
  );
  const unit = options.timeUnit === 'auto' ? undefined : options.timeUnit;
  const rate = clock === undefined ? 1 : tickRate(unit ?? table.units[clock], parseCell(stamps.start(), table.decimal));
  const { dim, coords } = values;
  const [times, positions, rotations] = [1, 3, 4].map((size) => new Float64Array(size * rows.length));
  for (let i = 0; i < rows.length; i++) {
    const q = (i + 1) * dim - 4;
    const length = Math.sqrt(coords[q] ** 2 + coords[q + 1] ** 2 + coords[q + 2] ** 2 + coords[q + 3] ** 2);
    if (!(Math.abs(length - 1) < 0.05)) {
      const place = table.place([rows[i]]);
      throw fileError(`the quaternion on ${place} has length ${formatNumber(length)}, not 1; check "columns"`);
    }
    times[i] = clock === undefined ? i : coords[i * dim] / rate;
    for (let k = 0; k < 3 && dim > 5; k++) positions[3 * i + k] = coords[q - 3 + k];
    for (let k = 0; k < 4; k++) rotations[4 * i + k] = coords[q + k] / length;
  }
  const report: Findings = { ...describeColumns(table, columns, options), start: stamps.start(), ticksPerSecond: rate };
  if (!options.columns?.trim() && table.names.length === 0)
    report.layout = table.numeric.length === 8 ? 'TUM, with w last' : 'EuRoC, with w first';
  return { times, positions: { dim: 3, coords: positions }, rotations: { dim: 4, coords: rotations }, report };
}

/** Poses from a table (TUM, EuRoC or named columns; seconds from the first row), JSON records or a glTF rotation track. */
export async function readPoses(bytes: Uint8Array, options: ReadOptions = {}): Promise<PosesRead> {
  checkFileSize(bytes);
  const gltf = () => import('./gltf.ts');
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'glTF') return (await gltf()).readRotationTrack(bytes, options);
  const text = decodeText(bytes);
  if (!isJson(text)) return fromTable(readTable(text, options), options);
  const json = parseJson(text) as object;
  if ('asset' in json || 'accessors' in json) return (await gltf()).readRotationTrack(json, options);
  return fromTable(jsonTable(json, options), options);
}
