import { watchFile } from 'node:fs';
import type { Registry } from '../graph/registry.ts';
import { GraphRun, type RunOptions } from './run.ts';
import { reasonOf } from './usage-error.ts';

const POLL_INTERVAL = 200;

/**
 * Hands a graph to `use` now, and with `watch` again whenever it, or a file that it reads, changes.
 * Polling survives editors that replace files.
 */
export async function withGraph(
  path: string,
  options: RunOptions & { readonly watch?: boolean },
  registry: Registry,
  use: (graph: GraphRun) => Promise<void>,
): Promise<void> {
  if (!options.watch) return use(new GraphRun(path, options, registry));
  let queue = Promise.resolve();
  let waiting = false;
  const again = () => {
    // Changes that come during a run are all seen by the next.
    if (waiting) return;
    waiting = true;
    queue = queue.then(async () => {
      waiting = false;
      for (const name of changed) graph.executor.invalidateFile(name);
      changed.clear();
      await use(graph).catch((error) => console.error(`error: ${reasonOf(error)}`));
      if (process.stderr.isTTY) console.error('Watching for changes. Ctrl+C stops.');
    });
  };
  const [watched, changed] = [new Set<string>(), new Set<string>()];
  const graph = new GraphRun(path, options, registry, (name, file) => {
    if (watched.has(name)) return;
    watched.add(name);
    watchFile(file, { interval: POLL_INTERVAL }, ({ ctimeMs }, before) => {
      if (ctimeMs === before.ctimeMs) return;
      changed.add(name);
      again();
    });
  });
  watchFile(path, { interval: POLL_INTERVAL }, again);
  again();
  await queue;
}
