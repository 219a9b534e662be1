/** Input that has no answer. The message is written for the user and states the offending value. */
export class GeometryError extends Error {
  override readonly name = 'GeometryError';
  /** The argument at fault, when there is just one. A node with an input of that name reports the error on it. */
  readonly input: string | undefined;

  constructor(message: string, input?: string) {
    super(message);
    this.input = input;
  }
}

/** Lets a computation tell its caller what it noticed and how far it is. */
export interface Reporter {
  warn?(message: string): void;
  /** @param fraction from 0 to 1 */
  progress?(fraction: number): void;
}

/** A number short enough for a message. */
export function formatNumber(value: number, digits = 4): string {
  if (Number.isSafeInteger(value) || !Number.isFinite(value)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

export function formatPoint(point: ArrayLike<number>): string {
  return `(${Array.from(point, (x) => formatNumber(x)).join(', ')})`;
}

/** "1 point", "2,000 points". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

/** The most points, segments or triangles that one computation may produce. */
export const MAX_OUTPUT_SIZE = 20_000_000;

/** @throws GeometryError when `count` is past {@link MAX_OUTPUT_SIZE}. Call it before allocating. */
export function checkOutputSize(count: number, what: string, input?: string): void {
  if (count <= MAX_OUTPUT_SIZE) return;
  throw new GeometryError(
    `this would take ${formatNumber(count)} ${what}; the limit on output size is ${plural(MAX_OUTPUT_SIZE, what, what)}`,
    input,
  );
}
