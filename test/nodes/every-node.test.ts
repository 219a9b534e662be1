import { describe, expect, it } from 'vitest';
import { builtinNodes } from '../../nodes/index.ts';
import { Executor } from '../../src/graph/executor.ts';
import { Registry } from '../../src/graph/registry.ts';
import { leaves } from '../../src/graph/value.ts';
import { graphOf } from '../support/run.ts';

const registry = new Registry(builtinNodes);
const scaled = (points, factor) => points.map((point) => point.map((x) => x * factor));
const zigzag = [
  [0, 0],
  [1, 1],
  [2, 0],
  [3, 2],
  [4, 0],
];
const curveOf = (points) => ({ segments: [points.map((point) => [...point, 1])] });
const vectors = [
  [0, 0],
  [0, 0, 0],
  [1e300, -1e300, 1],
  [1e-300, 0, 1e-300],
  [1, 2, 3, 4],
  [Infinity, 0],
];
const sequences = [
  [],
  [[1, 1]],
  scaled(zigzag, 0),
  zigzag.map(([x]) => [x, 2 * x, 0]),
  scaled(zigzag, 1e300),
  scaled(zigzag, 1e-300),
];

/** Empty, repeated, collinear, huge, tiny and non-finite values of each type. */
const HOSTILE = {
  number: [0, -1, 1e300, 1e-300, Infinity],
  numbers: [[], [1, 1, 1], [1e300, -1e300]],
  text: [''],
  point: vectors,
  vector: vectors,
  points: sequences,
  vectors: sequences,
  rotation: [
    [0, 0, 0, 0],
    [1e300, 0, 0, 1e300],
  ],
  rotations: [
    [],
    [[0, 0, 0, 1]],
    [
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ],
  ],
  plane: [
    [1e300, 0, 0, 1],
    [1e-300, 0, 0, 1],
  ],
  matrix: [[], [[0]]],
  curve: [
    ...sequences.slice(2).map(curveOf),
    {
      segments: [
        [
          [1, 0, 0],
          [0, 1, 0],
          [1, 1, 0],
        ],
      ],
    },
  ],
  conic: [
    {
      matrix: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    },
    {
      matrix: [
        [0, 0, 0],
        [0, 0, 0],
        [0, 0, 1],
      ],
    },
  ],
  quadric: [1, 0].map((d) => ({
    matrix: [
      [d, 0, 0, 0],
      [0, d, 0, 0],
      [0, 0, d, 0],
      [0, 0, 0, 1],
    ],
  })),
  patch: [0, 1].map((w) => ({ domain: 'triangle', degree: 2, control: Array.from({ length: 6 }, () => [1, 1, 1, w]) })),
};

const mapNumbers = (json, change) =>
  JSON.parse(JSON.stringify(json), (key, value) =>
    typeof value === 'number' && key !== 'degree' ? change(value) : value,
  );

/** A port's own default made huge, tiny, zero, uniform and non-finite, which reaches the types that are not listed above. */
const spoilt = (json) =>
  typeof json !== 'object'
    ? []
    : [(x) => x * 1e300, (x) => x * 1e-300, () => 0, () => 1, () => Number.NaN].map((change) =>
        mapNumbers(json, change),
      );

/** What the runtime says of a bug, as opposed to what a node says of its input. */
const UNNAMED =
  /Cannot read|Cannot destructure|is not a function|is not iterable|Invalid (typed )?array length|call stack|allocation failed|of empty array|out of bounds|undefined/;

const run = async (type, inputs) => (await new Executor(registry).run(graphOf({ node: { type, inputs } }))).get('node');

function drawingFault(outputs) {
  try {
    for (const { type, data } of Object.values(outputs).flatMap(leaves).slice(0, 20))
      registry.socket(type).draw?.(data, { center: [0, 0, 0], radius: 2 });
    return '';
  } catch ({ message }) {
    return message;
  }
}

describe.each(builtinNodes.map((node) => [node.type, node]))('%s', (type, node) => {
  it('has help', () => {
    expect(node.help).toMatch(/\w+ \w+.*\./s);
  });

  it.skipIf(type.startsWith('file.'))('gives something by default, which its JSON form holds whole', async () => {
    const { error, outputs } = await run(type, {});
    expect(error).toBeUndefined();
    const items = Object.values(outputs).flatMap(leaves);
    expect(items.length).toBeGreaterThan(0);
    for (const item of items.slice(0, 20)) {
      const socket = registry.socket(item.type);
      const text = JSON.stringify(socket.toJSON(item.data));
      expect(JSON.stringify(socket.toJSON(socket.fromJSON(JSON.parse(text))))).toBe(text);
    }
  });

  it('gives a finite result or a named error for hostile values, and so does drawing it', async () => {
    const unnamed = [];
    for (const [name, { socket, default: usual }] of Object.entries(node.inputs)) {
      for (const value of [...(HOSTILE[socket.info.name] ?? []), ...spoilt(usual)]) {
        const { error, outputs } = await run(type, { [name]: value });
        const message = error?.message ?? drawingFault(outputs);
        if (UNNAMED.test(message)) unnamed.push(`${name} = ${JSON.stringify(value)}: ${message}`);
      }
    }
    expect(unnamed).toEqual([]);
  });
});
