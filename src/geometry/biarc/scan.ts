const STEPS = 96;

/**
 * Where a cost is least between two bounds: a scan, refined about every dip. Among equal dips, the one nearest to
 * `preferred` wins, and that place itself before all.
 */
export function leastBetween(
  from: number,
  to: number,
  cost: (at: number) => number,
  preferred: number,
): number | undefined {
  const width = (to - from) / STEPS;
  const scan = Array.from({ length: STEPS }, (_, i) => from + (i + 0.5) * width).map((at) => ({ at, cost: cost(at) }));
  const start = { at: preferred, cost: cost(preferred) };
  const dips = scan.filter(
    (place, i) => place.cost < (scan[i - 1]?.cost ?? Infinity) && place.cost <= (scan[i + 1]?.cost ?? Infinity),
  );
  const refined = dips.map((dip) => {
    let best = dip;
    for (let reach = width / 2; reach > 1e-12 * width; reach /= 2) {
      for (const at of [best.at - reach, best.at + reach]) {
        const value = cost(at);
        if (value < best.cost) best = { at, cost: value };
      }
    }
    return best;
  });
  refined.sort((a, b) => Math.abs(a.at - preferred) - Math.abs(b.at - preferred));
  const least = refined.reduce((best, dip) => (dip.cost < best.cost - 1e-11 ? dip : best), start);
  return least.cost < Infinity ? least.at : undefined;
}
