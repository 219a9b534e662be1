import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/geometry/algebra/random.ts';
import { renameNode, setInput } from '../../src/graph/edits.ts';
import { embedFile, readEmbeddedFile } from '../../src/graph/files.ts';
import { GraphFileError, loadDocument, parseDocument } from '../../src/graph/load.ts';
import { serializeDocument } from '../../src/graph/save.ts';
import { countingExecutor, from, sum } from '../support/counting.ts';
import { graphOf } from '../support/run.ts';

const foreign = graphOf(
  {
    a: {
      ...sum('a', {
        a: 1,
        b: [
          [0, 1],
          [2, 3],
        ],
      }),
      future: { x: [1] },
    },
    b: { type: 'other.thing', inputs: { q: from('a') } },
  },
  { version: 7, title: '<b>"é"</b>', extra: [null, true] },
);

describe('graph files', () => {
  it('keep unknown types, fields and versions through a load and a save', () => {
    expect(parseDocument(serializeDocument(foreign))).toEqual(foreign);
  });

  it('change by one line when one number changes, whatever the order of edits', () => {
    const lines = serializeDocument(foreign).split('\n');
    const edited = setInput(setInput(foreign, 'a', 'a', undefined), 'a', 'a', 2);
    expect(
      serializeDocument(edited)
        .split('\n')
        .filter((line, i) => line !== lines[i]),
    ).toEqual(['        "a": 2,']);
  });

  it('read alike with a byte-order mark and in UTF-16', () => {
    const text = `\uFEFF${serializeDocument(foreign)}`;
    for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
      expect(parseDocument(bytes)).toEqual(foreign);
    }
  });

  it('carry data files byte for byte', () => {
    for (const bytes of [Uint8Array.of(0xef, 0xbb, 0xbf, 49, 13, 10), Uint8Array.of(0x81, 0, 255)]) {
      expect(readEmbeddedFile(parseDocument(serializeDocument(embedFile(foreign, 'd', bytes))), 'd')).toEqual(bytes);
    }
  });

  it('pass through each migration in turn', () => {
    const migrations = {
      1: ({ boxes, ...rest }) => ({ ...rest, nodes: boxes }),
      2: (fields) => ({ ...fields, title: 'new' }),
    };
    expect(loadDocument({ format: 'rete-geometry', version: 1, boxes: {} }, { migrations })).toEqual({
      format: 'rete-geometry',
      version: 3,
      nodes: {},
      title: 'new',
    });
  });

  it('keep their wires when a node is renamed', () => {
    expect(renameNode(foreign, 'a', 'z').nodes.b.inputs.q).toEqual(from('z'));
  });

  it.each([
    ['{\n"format": "rete-geometry",\n}', /not valid JSON on line 3/],
    ['[1]', /not a graph file/],
    ['{"format":"rete-geometry","version":1}', /found nothing at .nodes/],
    [
      '{"format":"rete-geometry","version":1,"nodes":{"a":{"type":3}}}',
      /expected string, but found 3 at .nodes.a.type/,
    ],
    ['{"format":"rete-geometry","version":1,"nodes":{"__proto__":null}}', /found null at .nodes.__proto__/],
    [`${'['.repeat(500)}${']'.repeat(500)}`, /limit on nesting/],
  ])('are refused with the cause: %#', (text, message) => {
    expect(() => parseDocument(text)).toThrow(message);
  });

  it('are refused by name or run, however they are damaged', async () => {
    const { uniform } = seededRandom(3);
    const pieces = serializeDocument(foreign).match(/"[^"]*"|\w+|\S/g);
    const swaps = [
      'null',
      '[]',
      '{}',
      '1e999',
      '"__proto__"',
      '"from"',
      '"a.value"',
      '-1',
      '{"from":[]}',
      '"type"',
      '',
    ];
    let opened = 0;
    for (let trial = 0; trial < 2000; trial++) {
      const text = pieces.with(Math.floor(uniform() * pieces.length), swaps[trial % swaps.length]).join('');
      let document;
      try {
        document = parseDocument(text);
      } catch (error) {
        expect(error).toBeInstanceOf(GraphFileError);
        continue;
      }
      opened++;
      expect((await countingExecutor().executor.run(document)).size).toBe(Object.keys(document.nodes).length);
      expect(parseDocument(serializeDocument(document))).toEqual(JSON.parse(text));
    }
    expect(opened).toBeGreaterThan(100);
  });
});
