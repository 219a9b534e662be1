import { builtinNodes } from '../../nodes/index.ts';
import { pointsOnCurve } from '../../src/geometry/curve/evaluate.ts';
import { boundsOf, isBounded } from '../../src/geometry/drawing/bounds.ts';
import { Executor } from '../../src/graph/executor.ts';
import { loadDocument } from '../../src/graph/load.ts';
import { Registry } from '../../src/graph/registry.ts';
import { leaves } from '../../src/graph/value.ts';

const registry = new Registry(builtinNodes);
const VIEW = { center: [0, 0, 0], radius: 10 };
/** The types whose JSON form is the only one for their value. */
const PLAIN = /^(number|point|vector|rotation)s?$|^(plane|transform|matrix|patch|boolean)$/;

const rounded = (numbers, digits) => numbers.map((x) => Number(x.toPrecision(digits)));
const numbersIn = (json) =>
  typeof json === 'object' ? Object.values(json ?? {}).flatMap(numbersIn) : typeof json === 'string' ? [] : [+json];
const spread = (list, most) => list.filter((_, i) => i % Math.ceil(list.length / most) === 0);

function exactNumbers({ type, data }) {
  if (PLAIN.test(type)) return numbersIn(registry.socket(type).toJSON(data));
  if (type !== 'curve') return [];
  const [from, to] = [data.breaks[0], data.breaks.at(-1)];
  const places = Float64Array.of(0.137, 0.541, 0.893).map((share) => from + share * (to - from));
  return [...pointsOnCurve(data, places).coords];
}

/**
 * A few numbers for each output of a graph, keyed `node.output`. Below a node that takes a tolerance, another
 * approximation may be as right, so only the `box` round the shape counts. Elsewhere the `numbers` themselves do.
 */
export async function fingerprints(graph) {
  const executor = new Executor(registry);
  const results = await executor.run(loadDocument(graph));
  const approximate = new Set();
  const prints = {};
  for (const [id, { feeds }] of executor.plan.steps) {
    const loose = ({ name, sources }) => name === 'tolerance' || sources.some(({ node }) => approximate.has(node));
    if (feeds.some(loose)) approximate.add(id);
    for (const [name, value] of Object.entries(results.get(id).outputs)) {
      const items = leaves(value);
      const numbers = approximate.has(id) ? [] : items.flatMap(exactNumbers);
      const shapes = items.filter(({ type }) => ['curve', 'surface', 'mesh', 'motion'].includes(type));
      const drawn =
        numbers.length > 0 ? [] : shapes.flatMap(({ type, data }) => registry.socket(type).draw(data, VIEW));
      const box = boundsOf(drawn.filter(isBounded));
      if (numbers.length > 0) prints[`${id}.${name}`] = { numbers: rounded(spread(numbers, 12), 12) };
      else if (box) prints[`${id}.${name}`] = { box: rounded([...box.min, ...box.max], 9) };
    }
  }
  return prints;
}

/** Whether numbers agree to 1e-8 of the largest, or of 1, and a box to 2 % of its size. */
export function sameFingerprint(now, { numbers, box }) {
  const [then, found] = numbers ? [numbers, now?.numbers] : [box, now?.box];
  const room = numbers
    ? 1e-8 * Math.max(1, ...numbers.map(Math.abs))
    : 0.02 * Math.hypot(...box.slice(3).map((high, k) => high - box[k]));
  return found?.length === then.length && then.every((x, i) => Math.abs(x - found[i]) <= room);
}
