import { dirname } from 'node:path';
import { formatAddress, type GraphDocument, own, type PortAddress } from '../graph/document.ts';
import { describeFault, Executor } from '../graph/executor.ts';
import type { Plan } from '../graph/plan.ts';
import type { Registry } from '../graph/registry.ts';
import type { Json } from '../graph/socket.ts';
import { structuralFaults, versionNotice } from '../graph/validate.ts';
import { type DiskAccess, diskHost, readGraph } from './disk.ts';
import { applySettings, findPort } from './settings.ts';
import { UsageError } from './usage-error.ts';

export interface RunOptions {
  readonly set?: readonly string[];
  readonly get?: readonly string[];
  readonly out?: string;
}

export interface Outcome {
  readonly status: 0 | 1 | 2;
  /** Keyed `node.output`. */
  readonly values: Record<string, Json>;
  readonly messages: readonly string[];
}

function finalOutputs(document: GraphDocument, executor: Executor, plan: Plan): PortAddress[] {
  return Object.keys(document.nodes)
    .filter((node) => plan.dependents.get(node)?.length === 0)
    .flatMap((node) => Object.keys(executor.results.get(node)?.outputs ?? {}).map((port) => ({ node, port })));
}

/** Runs one graph file, and can run it again at the cost of only what changed. */
export class GraphRun {
  readonly executor: Executor;
  /** The path on disk of each data file that it has read, by the graph's name for it. */
  readonly files = new Map<string, string>();
  private readonly path: string;
  private readonly options: RunOptions;
  private readonly registry: Registry;
  private readonly trusted = new Set<string>();

  constructor(path: string, options: RunOptions, registry: Registry, onRead?: DiskAccess['onRead']) {
    this.path = path;
    this.options = options;
    this.registry = registry;
    this.executor = new Executor(
      registry,
      diskHost({
        folder: dirname(path),
        out: options.out ?? '.',
        trusted: this.trusted,
        onRead: (name, file) => {
          this.files.set(name, file);
          onRead?.(name, file);
        },
      }),
    );
  }

  /** @throws UsageError */
  async run(): Promise<Outcome> {
    const { executor, registry, options } = this;
    const { document, trusted } = applySettings(await readGraph(this.path), registry.catalog, options.set ?? []);
    for (const name of trusted) this.trusted.add(name);
    const asked = options.get?.map((text) => findPort(document, registry.catalog, 'outputs', text));
    const results = await executor.run(document).catch((error) => {
      throw new UsageError(`${this.path}: ${error.message}`);
    });
    const plan = executor.plan as Plan;
    const faults = structuralFaults(plan);
    const messages = faults.map((fault) => `error: ${fault}`);
    const notice = versionNotice(document);
    if (notice) messages.push(`warning: ${notice}`);
    let failed = false;
    for (const [id, { type, fault, strays }] of plan.steps) {
      const { status, error, warnings = [] } = results.get(id) ?? {};
      failed ||= status !== 'ok';
      for (const message of warnings) {
        if (!strays.some((stray) => stray.message === message))
          messages.push(`warning: ${describeFault(id, type, { message })}`);
      }
      if (error && !fault) messages.push(`${status}: ${describeFault(id, type, error)}`);
    }
    const values = (asked ?? finalOutputs(document, executor, plan)).flatMap((address) => {
      const result = results.get(address.node);
      const value = own(result?.outputs, address.port);
      if (!value && result?.status === 'ok')
        messages.push(`warning: ${formatAddress(address)} gives nothing for its present inputs`);
      return value ? [[formatAddress(address), registry.toJSON(value)]] : [];
    });
    return { status: faults.length > 0 ? 2 : failed ? 1 : 0, values: Object.fromEntries(values), messages };
  }
}

export function printOutcome({ status, values, messages }: Outcome): void {
  for (const message of messages) console.error(message);
  console.log(JSON.stringify(values));
  process.exitCode = status;
}
