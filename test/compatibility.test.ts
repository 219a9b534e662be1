import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { extractGraph } from '../src/formats/picture/embed.ts';
import { fromFragment } from '../src/graph/link.ts';
import { parseDocument } from '../src/graph/load.ts';
import { fingerprints, sameFingerprint } from './support/fingerprint.ts';
import { publicSurface } from './support/public-surface.ts';
import { runGraph } from './support/run.ts';

const frozen = (name) =>
  readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n');

it('keeps every released export, node type, port and choice', async () => {
  const present = new Set(await publicSurface());
  expect(frozen('public-surface.txt').filter((line) => !present.has(line))).toEqual([]);
});

describe('graphs of format 1', () => {
  const cases = frozen('format-1.jsonl').map((line) => JSON.parse(line));
  it.each(cases)('$name still opens whole, and gives all of its outputs', async ({ graph, outputs }) => {
    const result = await runGraph(graph);
    expect(Object.keys(result.outputs)).toEqual(expect.arrayContaining(outputs));
  });

  const results = new Map(frozen('format-1-results.jsonl').map((line) => Object.values(JSON.parse(line))));
  it.each(cases)('$name still gives the same results', async ({ name, graph }) => {
    const now = await fingerprints(graph);
    const changed = Object.entries(results.get(name)).filter(([output, then]) => !sameFingerprint(now[output], then));
    expect(changed.map(([output, then]) => ({ output, before: then, now: now[output] }))).toEqual([]);
  });

  it('open whole from a stored link and stored pictures', async () => {
    const { graph } = cases.find(({ name }) => name === 'conic-conversion.graph.json');
    expect(await fromFragment(frozen('format-1-link.txt')[0])).toEqual(graph);
    for (const ending of ['png', 'svg']) {
      const picture = readFileSync(new URL(`frozen/format-1-picture.${ending}`, import.meta.url));
      expect(parseDocument(extractGraph(picture))).toEqual(graph);
    }
  });
});
