import { coerce } from './coerce.ts';
import { checkLimit } from './limits.ts';
import type { NodeDefinition, OutputPort, RunContext } from './node.ts';
import type { Registry } from './registry.ts';
import { isList, type Value } from './value.ts';

export type Values = Readonly<Record<string, Value>>;

/** An error with the input that is to blame. */
export function inputError(input: string | undefined, cause: unknown, prefix = ''): Error {
  return Object.assign(new Error(prefix + (cause instanceof Error ? cause.message : String(cause)), { cause }), {
    input,
  });
}

export function blamedInput(error: unknown): string | undefined {
  const input = (error as { input?: unknown } | null | undefined)?.input;
  return typeof input === 'string' ? input : undefined;
}

function isFiniteData(data: unknown): boolean {
  if (typeof data === 'number') return Number.isFinite(data);
  if (typeof data !== 'object' || data === null) return true;
  if (data instanceof Float64Array) {
    for (let i = 0; i < data.length; i++) if (!Number.isFinite(data[i])) return false;
    return true;
  }
  return ArrayBuffer.isView(data) || (Array.isArray(data) ? data : Object.values(data)).every(isFiniteData);
}

/** How many items a value holds, and how deeply its lists nest, checked as they are counted: lists can share parts. */
function checkListSize(value: Value, name: string): void {
  let count = 0;
  const visit = (part: Value, depth: number) => {
    if (!isList(part)) return;
    count += part.items.length;
    checkLimit('listLength', count, `the output "${name}"`);
    checkLimit('nesting', depth, `the output "${name}"`);
    for (const item of part.items) visit(item, depth + 1);
  };
  visit(value, 1);
}

function tagOutput(data: unknown, name: string, { socket, list }: OutputPort): Value {
  const tag = (item: unknown): Value => (socket.info.admits ? (item as Value) : { type: socket.info.name, data: item });
  const value = list ? { items: (data as unknown[]).map(tag) } : tag(data);
  if (list || socket.info.admits) checkListSize(value, name);
  if (isFiniteData(data)) return value;
  throw new Error(`the output "${name}" is not finite: the input is degenerate, or too large or small to compute with`);
}

function tagOutputs(results: Record<string, unknown>, { outputs }: NodeDefinition): Values {
  const values: Record<string, Value> = {};
  for (const name in outputs) {
    const data = results?.[name];
    if (data !== undefined) values[name] = tagOutput(data, name, outputs[name]);
    else if (!outputs[name].optional) throw new Error(`gave nothing for its output "${name}"`);
  }
  return values;
}

/** Makes one list of each output. One that some runs left out would lose its place among the others, so it is left out. */
function gather(runs: readonly Values[], { outputs }: NodeDefinition): Values {
  const complete = Object.keys(outputs).filter((name) => runs.every((run) => name in run));
  return Object.fromEntries(complete.map((name) => [name, { items: runs.map((run) => run[name]) }]));
}

interface Job {
  readonly definition: NodeDefinition;
  readonly registry: Registry;
  runs: number;
}

type Arguments = Record<string, unknown>;

function call(job: Job, values: Values, settled: Arguments, context: RunContext): Values | Promise<Values> {
  const { definition, registry } = job;
  const args = { ...settled };
  const lists: [string, readonly Value[]][] = [];
  for (const name in values) {
    try {
      const coerced = coerce(values[name], definition.inputs[name], registry);
      if ('each' in coerced) lists.push([name, coerced.each]);
      else args[name] = coerced.argument;
    } catch (error) {
      throw inputError(name, error);
    }
  }
  if (lists.length > 0) return callForEach(job, lists, args, context);
  const results = definition.run(args, context);
  return results instanceof Promise
    ? results.then((done) => tagOutputs(done, definition))
    : tagOutputs(results, definition);
}

async function callForEach(job: Job, lists: [string, readonly Value[]][], settled: Arguments, context: RunContext) {
  const lengths = lists.map(([, items]) => items.length);
  const count = lengths.includes(0) ? 0 : Math.max(...lengths);
  job.runs += count;
  checkLimit('listLength', job.runs, 'the number of runs over these lists');
  if (lengths.some((length) => length > 1 && length < count)) {
    const sizes = lists.map(([name, items]) => `${name} has ${items.length}`).join(', ');
    context.warn(`the lists differ in length (${sizes}): the last item of a shorter one is repeated`);
  }
  const runs: Values[] = [];
  const each = { ...context, progress: (fraction: number) => context.progress((runs.length + fraction) / count) };
  for (let i = 0; i < count; i++) {
    const values: Record<string, Value> = {};
    for (const [name, items] of lists) values[name] = items[Math.min(i, items.length - 1)];
    try {
      const outputs = call(job, values, settled, each);
      runs.push(outputs instanceof Promise ? await outputs : outputs);
    } catch (error) {
      throw inputError(blamedInput(error), error, `item ${i}: `);
    }
    each.progress(0);
  }
  const outputs = gather(runs, job.definition);
  for (const name in outputs) checkListSize(outputs[name], name);
  return outputs;
}

/**
 * Runs a node on tagged values: once, or once for each item where a list meets an input that takes one value.
 * Lists at several inputs are walked in step, and nested lists give nested results.
 */
export function runMapped(definition: NodeDefinition, values: Values, context: RunContext, registry: Registry) {
  return call({ definition, registry, runs: 0 }, values, {}, context);
}
