import { Catalog } from './catalog.ts';
import type { Channel, Connect } from './channel.ts';
import { emptyDocument, type GraphDocument } from './document.ts';
import { affectedSteps, type Plan, planDocument } from './plan.ts';
import {
  diffDocuments,
  type Inspection,
  type NodeReport,
  type ReportOptions,
  type Reports,
  type Response,
} from './protocol.ts';

export interface EngineOptions extends ReportOptions {
  /** How long a node whose inputs were edited may go on before its worker is replaced, in ms. Default: 1000. */
  readonly patience?: number;
}

/** The node that is being computed. */
export interface Activity {
  readonly id: string;
  /** From 0 to 1, when the node reports it. */
  readonly progress?: number;
}

/** Called with the ids whose report was replaced or removed; with none when only the activity or `pending` changed. */
export type EngineListener = (changed: ReadonlySet<string>) => void;

/** Partial results of a long run are shown this often, in ms. A short run appears all at once. */
const PARTIAL_INTERVAL = 100;

/** Starts that may fail in a row, with no node to blame, before the engine gives up. */
const MOST_RESTARTS = 3;

/**
 * The page's side of the computation. One run is under way at a time and edits made meanwhile merge into the next, so
 * the newest edit wins, and a node stays `pending` until its report answers the current document.
 */
export class Engine {
  /** Resolves once the service has started; rejects when it cannot. */
  readonly catalog: Promise<Catalog>;
  private readonly connect: Connect;
  private readonly options: EngineOptions;
  private readonly listeners = new Set<EngineListener>();
  private readonly latest = new Map<string, NodeReport>();
  private readonly halted = new Map<string, string>();
  private readonly inspections = new Map<number, (inspection: Inspection | undefined) => void>();
  private readonly waiting: (() => void)[] = [];
  private channel: Channel | undefined;
  private types: Catalog | undefined;
  private started: { resolve(catalog: Catalog): void; reject(error: Error): void } | undefined;

  private document = emptyDocument();
  private path: readonly string[] = [];
  private plan: Plan | undefined;
  /** The document that the service has. */
  private sent: GraphDocument | undefined;
  private outdated = false;
  private busy = false;
  /** Steps that the run under way may still change, and those that later edits affect. */
  private underWay = new Set<string>();
  private edited = new Set<string>();
  private arrived: Reports[] = [];
  private running: (Activity & { since: number }) | undefined;
  private timer: ReturnType<typeof setInterval> | undefined;
  private restarts = 0;
  private tickets = 0;
  private fault: string | undefined;

  constructor(connect: Connect, options: EngineOptions = {}) {
    this.connect = connect;
    this.options = options;
    this.catalog = new Promise((resolve, reject) => {
      this.started = { resolve, reject };
    });
    this.catalog.catch(() => undefined);
    this.open();
  }

  /** The newest report of each node, by id; inside a subgraph, `outer/inner`. */
  get reports(): ReadonlyMap<string, NodeReport> {
    return this.latest;
  }

  get activity(): Activity | undefined {
    return this.running;
  }

  /** Why nothing can be computed at all, while that is so. */
  get failure(): string | undefined {
    return this.fault;
  }

  /** Whether nothing is left to compute. */
  get idle(): boolean {
    return !this.busy && (!this.outdated || this.fault !== undefined);
  }

  /** Whether an edit may have outdated this node's report. */
  isPending(id: string): boolean {
    return this.edited.has(id) || this.underWay.has(id);
  }

  /** @returns a function that ends the subscription */
  subscribe(listener: EngineListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Starts computing a document, and returns at once. `path` leads to the subgraph whose nodes are in view. */
  update(document: GraphDocument, path: readonly string[] = []): void {
    this.document = document;
    this.path = path;
    this.outdated = true;
    this.replan();
  }

  /** Resolves when every report answers the current document. */
  settled(): Promise<void> {
    return this.idle ? Promise.resolve() : new Promise((resolve) => this.waiting.push(resolve));
  }

  /**
   * Stops the running node, which stays cancelled until it is edited or retried. The rest of the graph goes on.
   * @returns the id of that node, if one was running
   */
  cancel(): string | undefined {
    const id = this.running?.id;
    if (id !== undefined) this.restart('cancelled');
    return id;
  }

  /** Runs a cancelled node again. */
  retry(id: string): void {
    if (this.halted.delete(id)) this.update(this.document, this.path);
  }

  /** A node's last inputs and outputs in JSON forms, with arrays cut to `limit`; `undefined` if it has not run. */
  inspect(id: string, limit = 1000): Promise<Inspection | undefined> {
    return new Promise((resolve) => {
      if (!this.channel) return resolve(undefined);
      this.inspections.set(++this.tickets, resolve);
      this.channel.send({ kind: 'inspect', ticket: this.tickets, id, limit });
    });
  }

  dispose(): void {
    this.listeners.clear();
    this.giveUp('the engine was disposed of');
  }

  private open(): void {
    let live = true;
    try {
      const channel = this.connect(
        (response) => live && this.receive(response),
        (reason) => live && this.crashed(reason),
      );
      const close = () => {
        live = false;
        channel.close();
      };
      this.channel = { send: channel.send, close };
    } catch (error) {
      this.giveUp(`the worker cannot start: ${(error as Error).message}`);
    }
  }

  private close(): void {
    this.channel?.close();
    this.channel = undefined;
    this.sent = undefined;
    this.endRun();
    for (const answer of this.inspections.values()) answer(undefined);
    this.inspections.clear();
  }

  private endRun(): void {
    clearInterval(this.timer);
    this.busy = false;
    this.running = undefined;
  }

  /** Replaces the service. With a reason, the node that it was running is not run again. */
  private restart(reason?: string): void {
    const id = this.running?.id;
    if (id !== undefined && reason !== undefined) this.halted.set(id, reason);
    for (const step of this.underWay) this.edited.add(step);
    this.close();
    this.open();
    this.outdated = true;
    this.publish();
  }

  private crashed(reason: string): void {
    const blamed = this.running !== undefined && !this.halted.has(this.running.id);
    if (blamed || ++this.restarts < MOST_RESTARTS) this.restart(`crashed the worker: ${reason}`);
    else this.giveUp(`the worker keeps failing: ${reason}`);
  }

  private giveUp(reason: string): void {
    this.close();
    this.started?.reject(new Error(reason));
    this.fail(reason);
  }

  private fail(reason: string): void {
    this.fault = reason;
    this.plan = undefined;
    this.arrived = [];
    this.underWay.clear();
    this.edited.clear();
    this.publish();
  }

  private replan(): void {
    if (!this.types || !this.channel) return;
    try {
      const plan = planDocument(this.document, this.types, this.plan);
      for (const id of affectedSteps(plan, this.plan)) {
        this.edited.add(id);
        this.halted.delete(id);
      }
      this.plan = plan;
      this.fault = undefined;
    } catch (error) {
      // The reports are dropped, so the next run must be a new service's first.
      this.close();
      this.open();
      this.fail((error as Error).message);
      return;
    }
    this.dispatch();
    this.notify(new Set());
  }

  private dispatch(): void {
    if (this.busy || !this.outdated || !this.channel || !this.plan) return;
    const { values, presentations } = this.options;
    const patch = diffDocuments(this.sent, this.document);
    this.channel.send({
      kind: 'run',
      patch,
      halted: new Map(this.halted),
      path: this.path,
      options: { values, presentations },
    });
    this.sent = this.document;
    this.outdated = false;
    this.busy = true;
    this.underWay = this.edited;
    this.edited = new Set();
    this.timer = setInterval(() => this.tick(), PARTIAL_INTERVAL);
  }

  private tick(): void {
    const { running, options } = this;
    const superseded = running && (this.edited.has(running.id) || !this.plan?.steps.has(running.id));
    if (superseded && performance.now() - running.since > (options.patience ?? 1000)) this.restart();
    else this.publish();
  }

  private receive(response: Response): void {
    switch (response.kind) {
      case 'ready':
        if (this.types) break;
        this.types = new Catalog(response.catalog);
        this.started?.resolve(this.types);
        if (this.outdated) this.replan();
        break;
      case 'started':
        this.arrived.push(response.reports);
        this.running = { id: response.id, since: performance.now() };
        break;
      case 'progress':
        this.running &&= { ...this.running, progress: response.fraction };
        break;
      case 'finished':
        this.arrived.push(response.reports);
        this.restarts = 0;
        this.endRun();
        this.underWay.clear();
        this.publish();
        break;
      case 'failed':
        this.crashed(response.message);
        break;
      case 'inspected':
        this.inspections.get(response.ticket)?.(response.inspection);
        this.inspections.delete(response.ticket);
    }
  }

  /** Takes in the reports that have arrived, and starts the next run if one is due. */
  private publish(): void {
    const changed = new Set<string>();
    for (const reports of this.arrived.splice(0)) {
      for (const [id, report] of reports) {
        this.latest.set(id, report);
        this.underWay.delete(id);
        changed.add(id);
      }
    }
    for (const id of this.latest.keys()) {
      // A node may be removed and restored between two runs, and then the service has no cause to report it again.
      if (this.plan?.steps.has(id) || (this.busy && this.plan)) continue;
      this.latest.delete(id);
      changed.add(id);
    }
    this.dispatch();
    this.notify(changed);
  }

  private notify(changed: ReadonlySet<string>): void {
    for (const listener of this.listeners) listener(changed);
    if (this.idle) for (const resolve of this.waiting.splice(0)) resolve();
  }
}
