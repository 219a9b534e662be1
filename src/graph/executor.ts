import { formatAddress, type GraphDocument, own } from './document.ts';
import { readEmbeddedFile } from './files.ts';
import { checkLimit } from './limits.ts';
import { parseLiteral } from './literal.ts';
import { blamedInput, inputError, runMapped, type Values } from './mapping.ts';
import type { RunContext } from './node.ts';
import { changedFiles, changedSteps, type Fault, type Feed, type Plan, planDocument, type Step } from './plan.ts';
import type { Registry } from './registry.ts';
import { isList, sameData, type Value } from './value.ts';

export interface WrittenFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** How a node's last run went. */
export interface NodeState {
  /** `blocked`: a node upstream has no result. `cancelled`: it was stopped from outside. */
  readonly status: 'ok' | 'error' | 'blocked' | 'cancelled';
  /** In milliseconds. */
  readonly time: number;
  readonly warnings: readonly string[];
  /** Why there is no result, unless the status is `ok`. */
  readonly error?: Fault;
  /** For a blocked node: the node where the trouble starts. */
  readonly blockedBy?: string;
  readonly files: readonly WrittenFile[];
}

export interface NodeResult extends NodeState {
  readonly inputs: Values;
  readonly outputs: Values;
}

/** The executor's surroundings. Without them, a graph sees only the files that it carries. */
export interface Host {
  readFile?(name: string): Uint8Array | Promise<Uint8Array>;
  writeFile?(name: string, bytes: Uint8Array): void | Promise<void>;
  onStart?(id: string): void;
  onProgress?(id: string, fraction: number): void;
  onResult?(id: string, result: NodeResult): void;
}

const MOST_WARNINGS = 20;
const NOTHING = { time: 0, warnings: [], files: [], inputs: {}, outputs: {} } as const;

/**
 * Keeps the results of one graph up to date. Each run visits only the nodes that an edit affects, once each, and stops
 * where an output comes out unchanged. A failing node blocks its descendants and leaves other branches alone.
 */
export class Executor {
  private readonly registry: Registry;
  private readonly host: Host;
  private readonly latest = new Map<string, NodeResult>();
  private readonly filesRead = new Map<string, Set<string>>();
  private readonly staleFiles = new Set<string>();
  private halted: ReadonlyMap<string, string> = new Map();
  private current: Plan | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(registry: Registry, host: Host = {}) {
    this.registry = registry;
    this.host = host;
  }

  /** By node id; a node inside a subgraph is `outer/inner`. */
  get results(): ReadonlyMap<string, NodeResult> {
    return this.latest;
  }

  get plan(): Plan | undefined {
    return this.current;
  }

  /** Makes the next run repeat the nodes that read this file from the host. */
  invalidateFile(name: string): void {
    this.staleFiles.add(name);
  }

  /**
   * Brings the results up to date with the document. Calls take turns.
   * @param halted nodes not to run, each with the reason to show
   * @throws RangeError when the graph is past the limit on node count
   */
  run(
    document: GraphDocument,
    halted: ReadonlyMap<string, string> = new Map(),
  ): Promise<ReadonlyMap<string, NodeResult>> {
    const done = this.queue.then(() => this.update(document, halted));
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async update(document: GraphDocument, halted: ReadonlyMap<string, string>) {
    await this.registry.prepare(document);
    const plan = planDocument(document, this.registry.catalog, this.current);
    const due = this.adopt(plan, halted);
    for (const [id, step] of plan.steps) {
      if (!due.has(id)) continue;
      const before = this.latest.get(id);
      const attempt = this.obstacle(step) ?? this.evaluate(step, document);
      const result = attempt instanceof Promise ? await attempt : attempt;
      this.latest.set(id, result);
      const sameState = result.status === before?.status && result.blockedBy === before.blockedBy;
      let same: { port: string; unchanged: boolean } | undefined;
      for (const { node, port } of plan.dependents.get(id) ?? []) {
        if (same?.port !== port) {
          same = { port, unchanged: sameState && sameData(own(result.outputs, port), own(before.outputs, port)) };
        }
        if (!same.unchanged) due.add(node);
      }
      this.host.onResult?.(id, result);
    }
    return this.latest;
  }

  /** Switches to a new plan, and finds the steps that must run whatever happens upstream. */
  private adopt(plan: Plan, halted: ReadonlyMap<string, string>): Set<string> {
    const due = changedSteps(plan, this.current);
    for (const name of changedFiles(plan.document, this.current?.document)) this.staleFiles.add(name);
    for (const [id, names] of this.filesRead) if ([...names].some((name) => this.staleFiles.has(name))) due.add(id);
    for (const id of [...halted.keys(), ...this.halted.keys()]) if (halted.get(id) !== this.halted.get(id)) due.add(id);
    if (plan.dependents !== this.current?.dependents) {
      for (const id of this.latest.keys()) {
        if (plan.steps.has(id)) continue;
        this.latest.delete(id);
        this.filesRead.delete(id);
      }
    }
    this.staleFiles.clear();
    this.halted = halted;
    this.current = plan;
    return due;
  }

  /** The result of a step that cannot even start. */
  private obstacle({ id, fault, feeds }: Step): NodeResult | undefined {
    if (fault) return { ...NOTHING, status: 'error', error: fault };
    for (const { sources } of feeds) {
      for (const { node } of sources) {
        const source = this.latest.get(node);
        if (source?.status === 'ok') continue;
        const blockedBy = source?.blockedBy ?? node;
        return {
          ...NOTHING,
          status: 'blocked',
          blockedBy,
          error: { message: `waits for "${blockedBy}", which has no result` },
        };
      }
    }
    const reason = this.halted.get(id);
    return reason === undefined ? undefined : { ...NOTHING, status: 'cancelled', error: { message: reason } };
  }

  private valueOf({ port, sources, literal }: Feed, required: boolean): Value | undefined {
    if (sources.length === 0) {
      if (literal !== undefined) return parseLiteral(literal, this.registry.socket(port.type));
      if (required) throw new Error(`needs a value or a wire: ${this.registry.socket(port.type).info.expects}`);
      return undefined;
    }
    const values = sources.map((source) => {
      const value = own(this.latest.get(source.node)?.outputs, source.port);
      if (value || !required) return value;
      throw new Error(`${formatAddress(source)} gives nothing for its present inputs`);
    });
    if (values.length === 1) return values[0];
    const items = values.flatMap((value) => (value && isList(value) ? value.items : (value ?? [])));
    checkLimit('listLength', items.length, 'the list from these wires');
    return { items };
  }

  private evaluate(step: Step, document: GraphDocument): NodeResult | Promise<NodeResult> {
    const { id, feeds, relay } = step;
    const { host, registry } = this;
    host.onStart?.(id);
    const started = performance.now();
    const warnings = step.strays.map(({ message }) => message);
    const files: WrittenFile[] = [];
    const inputs: Record<string, Value> = relay ? Object.create(null) : {};
    const finish = (outputs: Values, error?: Fault): NodeResult => {
      return {
        status: error ? 'error' : 'ok',
        time: performance.now() - started,
        warnings,
        error,
        files,
        inputs,
        outputs,
      };
    };
    const fail = (error: unknown) => {
      const input = blamedInput(error);
      const message = error instanceof Error ? error.message : String(error);
      return finish({}, feeds.some(({ name }) => name === input) ? { input, message } : { message });
    };
    this.filesRead.delete(id);
    const context: RunContext = {
      warn: (message) => {
        if (warnings.length < MOST_WARNINGS && !warnings.includes(message)) warnings.push(message);
      },
      progress: (fraction) => host.onProgress?.(id, fraction),
      readFile: (name) => this.readFile(step, document, name),
      writeFile: async (name, bytes) => {
        if (files.some((file) => file.name === name)) throw new Error(`would write "${name}" more than once`);
        await host.writeFile?.(name, bytes);
        files.push({ name, bytes });
      },
      socketOf: ({ type }) => registry.socket(type),
    };
    const definition = registry.node(step.type);
    if (!relay && !definition) return fail('its code could not be fetched: check the connection, and reload the page');
    try {
      for (const feed of feeds) {
        try {
          const value = this.valueOf(feed, !relay && !feed.port.optional);
          if (value) inputs[feed.name] = value;
        } catch (error) {
          throw inputError(feed.name, error);
        }
      }
      if (relay || !definition) {
        const routes = Object.entries(relay ?? {}).filter(([, input]) => input in inputs);
        return finish(Object.fromEntries(routes.map(([output, input]) => [output, inputs[input]])));
      }
      const outputs = runMapped(definition, inputs, context, registry);
      return outputs instanceof Promise ? outputs.then(finish, fail) : finish(outputs);
    } catch (error) {
      return fail(error);
    }
  }

  private async readFile({ id, feeds }: Step, document: GraphDocument, name: string): Promise<Uint8Array> {
    this.filesRead.set(id, (this.filesRead.get(id) ?? new Set<string>()).add(name));
    try {
      const bytes = readEmbeddedFile(document, name) ?? (await this.host.readFile?.(name));
      if (!bytes) throw new Error(`the graph does not carry a file "${name}": add it, or choose another`);
      return bytes;
    } catch (error) {
      throw inputError(feeds.find(({ port }) => port.type === 'file')?.name, error);
    }
  }
}

/** "fit (fit.knots), input tolerance: must be greater than 0, but is -1" */
export function describeFault(id: string, type: string, { input, message }: Fault): string {
  return `${id} (${type})${input === undefined ? '' : `, input ${input}`}: ${message}`;
}
