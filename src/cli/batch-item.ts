import { builtinNodes } from '../../nodes/index.ts';
import { Registry } from '../graph/registry.ts';
import { GraphRun, type Outcome, type RunOptions } from './run.ts';

const registry = new Registry(builtinNodes);

/** Runs one item of a batch, on a thread of the pool. */
export default function runItem({ path, options }: { path: string; options: RunOptions }): Promise<Outcome> {
  return new GraphRun(path, options, registry).run();
}
