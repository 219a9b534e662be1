/** One line of the report. */
export interface Row {
  readonly work: string;
  /** Our median, in `unit`. */
  readonly ours: number;
  /** Default: ms. */
  readonly unit?: string;
  /** Its median, in the same unit. The ratio is the peer's figure over ours, so more is better. */
  readonly peer?: { readonly name: string; readonly value: number };
  /** The least ratio to the peer, or the most that our own figure may be. */
  readonly target?: { readonly ratio: number } | { readonly atMost: number };
  /** How the answers were compared, or what else a reader should know. */
  readonly note?: string;
}

/** What each file in `cases/` exports as its default. `skip` prints a notice for a peer that is missing. */
export type Case = (tools: { skip(notice: string): void }) => Promise<Row[]> | Row[];

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median time of `work` in milliseconds after warming up, and its last answer. */
export async function measure<T>(work: () => T | Promise<T>, { runs = 7, warmups = 2 } = {}) {
  const times: number[] = [];
  let answer: T | undefined;
  for (let run = -warmups; run < runs; run++) {
    const started = performance.now();
    answer = await work();
    if (run >= 0) times.push(performance.now() - started);
  }
  return { time: median(times), answer: answer as T };
}

/** @throws Error unless two answers differ by at most `bound`: a fast wrong answer is no result */
export function agree(what: string, difference: number, bound: number): void {
  if (!(difference <= bound)) throw new Error(`${what}: the answers differ by ${difference}, more than ${bound}`);
}
