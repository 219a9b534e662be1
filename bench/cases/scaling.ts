import { builtinNodes } from '../../nodes/index.ts';
import { packPoints } from '../../src/geometry/algebra/points.ts';
import { interpolatePoints } from '../../src/geometry/curve/interpolate.ts';
import { parseLiteral } from '../../src/graph/literal.ts';
import { runMapped } from '../../src/graph/mapping.ts';
import { Registry } from '../../src/graph/registry.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { type Case, measure, type Row } from '../harness.ts';

const [USUAL, FACTOR] = [500, 10];
/** Linear work grows tenfold and quadratic work a hundredfold. Sorting and a larger heap account for some of the gap. */
const MOST_GROWTH = 30;
/** Below this, in milliseconds, a time is mostly noise. */
const NOTICEABLE = 20;

const registry = new Registry(builtinNodes);
const context = {
  warn() {},
  progress() {},
  writeFile: async () => {},
  socketOf: ({ type }) => registry.socket(type),
};

const sequence = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const unit = (vector) => vector.map((x) => x / Math.hypot(...vector));

/** A winding path whose number of bends grows with its points, on the unit sphere if `like` is. */
function path(count, like = [[0, 0]]) {
  const round = like.every((point) => point.length > 2 && Math.abs(Math.hypot(...point) - 1) < 1e-3);
  return sequence(count, (i) => {
    if (round)
      return unit([Math.cos(i / 9), Math.sin(i / 9), Math.sin(i / 23), Math.cos(i / 31)].slice(0, like[0].length));
    return [i / 10, Math.sin(i / 9), Math.cos(i / 13)].slice(0, like[0].length);
  });
}

/** An input of the given size, for the types that have one. */
function sized(name, { socket, integer, max = Infinity, default: like }, count) {
  switch (socket.info.name) {
    case 'points':
      return path(count, like?.length ? like : undefined);
    case 'rotations':
      return path(count, [[0, 0, 0, 1]]);
    case 'numbers':
      return sequence(count, (i) => (i + 0.5) / count);
    case 'curve':
      return curveSocket.toJSON(interpolatePoints(packPoints(path(count))));
    case 'number':
      return integer && name === 'count' && max >= USUAL * FACTOR ? count : undefined;
    default:
      return undefined;
  }
}

async function timeNode(node, inputs): Promise<number | undefined> {
  try {
    const values = {};
    for (const [name, port] of Object.entries(node.inputs)) {
      const literal = inputs[name] ?? port.default;
      if (literal !== undefined) values[name] = parseLiteral(literal, port.socket);
    }
    return (await measure(() => runMapped(node, values, context, registry), { runs: 3, warmups: 1 })).time;
  } catch {
    // The made-up input does not suit this node.
    return undefined;
  }
}

export default (async () => {
  const rows: Row[] = [];
  let refused = 0;
  for (const node of builtinNodes.filter(({ type }) => type.includes(process.env.NODE_TYPE ?? ''))) {
    const ports = Object.entries(node.inputs).filter(([name, port]) => !port.optional && sized(name, port, 4));
    // Each input alone, and then all together, which shows a loop over one inside a loop over another.
    for (const grown of ports.length > 1 ? [...ports.map((port) => [port]), ports] : ports.map((port) => [port])) {
      const at = (count) =>
        timeNode(node, Object.fromEntries(grown.map(([name, port]) => [name, sized(name, port, count)])));
      const [usual, large] = [await at(USUAL), await at(USUAL * FACTOR)];
      if (usual === undefined || large === undefined) refused++;
      else {
        const work = `Growth of ${node.type} with ${grown.map(([name]) => name).join(' and ')}`;
        const ours = large / Math.max(usual, NOTICEABLE / FACTOR);
        rows.push({ work, ours, unit: 'times', target: { atMost: MOST_GROWTH }, note: `${large.toFixed(0)} ms` });
      }
    }
  }
  rows.sort((a, b) => b.ours - a.ours);
  const work = `Inputs timed at ${USUAL} and ${USUAL * FACTOR} items`;
  const worst = rows.filter(({ ours }, rank) => rank < 5 || ours > MOST_GROWTH);
  return [{ work, ours: rows.length, unit: 'inputs', note: `${refused} more refused the made-up data` }, ...worst];
}) satisfies Case;
