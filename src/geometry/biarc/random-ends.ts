import { seededRandom } from '../algebra/random.ts';
import { normalize, type Vec } from '../algebra/vector.ts';
import { checkOutputSize } from '../errors.ts';
import type { BiarcEnds } from './family.ts';

/** Ends and unit tangents on the unit sphere, drawn as for the experiments of Wang 1992, §6.2. */
export function randomEnds(count: number, seed: number): BiarcEnds[] {
  checkOutputSize(4 * count, 'vectors', 'count');
  const { uniform } = seededRandom(seed);
  // Half a step of the generator keeps it from 0.
  const signed = () => uniform() - 0.5 + 2 ** -33;
  const draw = (): Vec[] => {
    const point = normalize([signed(), signed(), signed()]);
    const [x, y] = [signed(), signed()];
    return [point, normalize([x, y, -(x * point[0] + y * point[1]) / point[2]])];
  };
  return Array.from({ length: count }, () => {
    const [[start, startTangent], [end, endTangent]] = [draw(), draw()];
    return { start, startTangent, end, endTangent };
  });
}
