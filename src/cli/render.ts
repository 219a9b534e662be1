import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { embedFile } from '../graph/files.ts';
import type { Plan } from '../graph/plan.ts';
import type { Registry } from '../graph/registry.ts';
import { serializeDocument } from '../graph/save.ts';
import { pictureOfResults } from '../picture.ts';
import { writeWhole } from './disk.ts';
import type { RunOptions } from './run.ts';
import { reasonOf, UsageError } from './usage-error.ts';
import { withGraph } from './watch.ts';

export interface RenderOptions extends RunOptions {
  readonly size: string;
  readonly dark?: boolean;
  readonly watch?: boolean;
}

/** Draws a graph's result into a picture that carries the graph and the data that it read, and sets the exit status. */
export async function render(path: string, picture: string, options: RenderOptions, registry: Registry): Promise<void> {
  const format = /\.png$/i.test(picture) ? 'png' : /\.svg$/i.test(picture) ? 'svg' : undefined;
  if (!format) throw new UsageError(`${picture}: a picture's name must end in .png or .svg`);
  const [width, height] = /^(\d+)x(\d+)$/.exec(options.size)?.slice(1).map(Number) ?? [];
  if (!width || !height) throw new UsageError(`--size ${options.size}: expected a size such as 1200x800`);

  if (options.watch && resolve(path) === resolve(picture))
    throw new UsageError('--watch needs a picture other than the graph');

  await withGraph(path, { ...options, get: [] }, registry, async (run) => {
    const { status, messages } = await run.run();
    for (const message of messages) console.error(message);
    let { document } = run.executor.plan as Plan;
    for (const [name, file] of run.files) {
      // A file that cannot be read has already failed its node.
      const bytes = await readFile(file).catch(() => undefined);
      if (bytes) document = embedFile(document, name, bytes);
    }
    const [theme, graph] = [options.dark ? 'dark' : 'light', serializeDocument(document)] as const;
    const bytes = pictureOfResults(run.executor, registry, { format, width, height, theme, graph });
    await writeWhole(picture, bytes).catch((error) => {
      throw new UsageError(`cannot write "${picture}": ${reasonOf(error)}`);
    });
    process.exitCode = status;
  });
}
