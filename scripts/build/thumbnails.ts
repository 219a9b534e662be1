import { readFileSync } from 'node:fs';
import { builtinNodes } from '../../nodes/index.ts';
import { Executor } from '../../src/graph/executor.ts';
import { parseDocument } from '../../src/graph/load.ts';
import { Registry } from '../../src/graph/registry.ts';
import { afterSteps, tutorialSteps } from '../../src/graph/tutorial.ts';
import { pictureOfResults } from '../../src/picture.ts';

const registry = new Registry(builtinNodes);

/** Computes a graph, a tutorial as it is at its end, and gives a function that draws its thumbnail. */
export async function thumbnailer(path: string) {
  const document = parseDocument(readFileSync(path));
  const finished = afterSteps(document, tutorialSteps(document) ?? []);
  const executor = new Executor(registry);
  await executor.run(finished);
  return (theme: 'light' | 'dark') =>
    pictureOfResults(executor, registry, { format: 'png', width: 400, height: 260, weight: 1.1, theme, grid: false });
}
