// Adds the present exports, ports, example graphs and their results to test/frozen. What is there stays as it is.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { examples } from '../test/support/examples.ts';
import { fingerprints } from '../test/support/fingerprint.ts';
import { publicSurface } from '../test/support/public-surface.ts';
import { runGraph } from '../test/support/run.ts';

const frozen = (name: string) => new URL(`../test/frozen/${name}`, import.meta.url);
const linesOf = (file: URL) => (existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : []);
const namesIn = (file: URL) => new Set(linesOf(file).map((line) => JSON.parse(line).name));

const surface = frozen('public-surface.txt');
writeFileSync(surface, `${[...new Set([...linesOf(surface), ...(await publicSurface())])].sort().join('\n')}\n`);

const graphs = frozen('format-1.jsonl');
const kept = namesIn(graphs);
for (const [name, graph] of examples.filter(([name]) => !kept.has(name))) {
  const outputs = Object.keys((await runGraph(graph)).outputs);
  appendFileSync(graphs, `${JSON.stringify({ name, graph, outputs })}\n`);
}

const results = frozen('format-1-results.jsonl');
const measured = namesIn(results);
for (const { name, graph } of linesOf(graphs).map((line) => JSON.parse(line))) {
  if (!measured.has(name)) appendFileSync(results, `${JSON.stringify({ name, results: await fingerprints(graph) })}\n`);
}
