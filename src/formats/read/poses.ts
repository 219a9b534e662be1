import { type Points, packPoints, unpackPoints } from '../../geometry/algebra/points.ts';
import { formatNumber } from '../../geometry/errors.ts';
import { parseCell } from '../table/cells.ts';
import { chosenColumns, columnLabel, columnsError, findColumns, readColumns } from '../table/columns.ts';
import { readTable, type Table } from '../table/table.ts';
import { checkFileSize, decodeLeniently, decodeText, type Findings, fileError, type ReadOptions } from '../text.ts';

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

/** Ticks a second: by the heading's unit, or else by the size of a Unix time. */
function tickRate(heading: string, first: number): number {
  const unit = /[[(_ ](s|ms|us|µs|ns)[\])]?$/i.exec(heading)?.[1].toLowerCase();
  if (unit) return { s: 1, ms: 1e3, ns: 1e9 }[unit] ?? 1e6;
  return first > 1e17 ? 1e9 : first > 1e14 ? 1e6 : first > 1e11 ? 1e3 : 1;
}

/** Subtracts the first stamp digit by digit, since nanoseconds since 1970 do not fit a double. */
function stampParser({ decimal }: Table) {
  let start: { text: string; whole: bigint; fraction: number } | undefined;
  const parse = (cell = '') => {
    const value = parseCell(cell, decimal);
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
  const { values, lineNumbers } = readColumns(table, columns, options, (cell, column) =>
    column === clock ? stamps.parse(cell) : parseCell(cell, table.decimal),
  );
  const rows = unpackPoints(values);
  const rate = clock === undefined ? 1 : tickRate(columnLabel(table, clock), parseCell(stamps.start(), table.decimal));
  const rotations = rows.map((row, i) => {
    const length = Math.hypot(...row.slice(-4));
    if (Math.abs(length - 1) < 0.05) return row.slice(-4).map((x) => x / length);
    throw fileError(
      `the quaternion on line ${lineNumbers[i]} has length ${formatNumber(length)}, not 1; check "columns"`,
    );
  });
  return {
    times: Float64Array.from(rows, (row, i) => (clock === undefined ? i : row[0] / rate)),
    positions: packPoints(rows.map((row) => (row.length > 5 ? row.slice(-7, -4) : [0, 0, 0]))),
    rotations: packPoints(rotations),
    report: {
      ...table.findings,
      columns: columns.map((k) => columnLabel(table, k)),
      start: stamps.start(),
      ticksPerSecond: rate,
    },
  };
}

/** Poses from a table (TUM, EuRoC or named columns; seconds from the first row) or a glTF rotation track. */
export async function readPoses(bytes: Uint8Array, options: ReadOptions = {}): Promise<PosesRead> {
  checkFileSize(bytes);
  const binary = String.fromCharCode(...bytes.subarray(0, 4)) === 'glTF';
  if (binary || /^\s*\{/.test(decodeLeniently(bytes.subarray(0, 400)))) {
    return (await import('./gltf.ts')).readRotationTrack(bytes, binary, options);
  }
  return fromTable(readTable(decodeText(bytes), options), options);
}
