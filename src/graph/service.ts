import { emptyDocument, own } from './document.ts';
import { Executor, type Host, type NodeResult } from './executor.ts';
import { inspectResult } from './inspect.ts';
import { graphAt, pathId } from './plan.ts';
import { type NodeReport, patchDocument, type ReportOptions, type Request, type Response } from './protocol.ts';
import type { Registry } from './registry.ts';
import { Stage } from './stage.ts';

const PROGRESS_INTERVAL = 50;

/** The side of the protocol that computes: it runs in a worker, or on the page's own thread when there is none. */
export class Service {
  private readonly registry: Registry;
  private readonly send: (response: Response) => void;
  private readonly executor: Executor;
  private readonly stage: Stage;
  private document = emptyDocument();
  private options: ReportOptions = {};
  /** The nodes that the page draws. */
  private shown = new Set<string>();
  private reports: [string, NodeReport][] = [];
  private readonly reported = new Set<string>();
  private lastProgress = 0;
  private queue = Promise.resolve();

  constructor(registry: Registry, send: (response: Response) => void, files: Pick<Host, 'readFile'> = {}) {
    this.registry = registry;
    this.send = send;
    this.executor = new Executor(registry, {
      readFile: files.readFile,
      onStart: (id) => this.announce(id),
      onProgress: (_id, fraction) => this.progress(fraction),
      onResult: (id, result) => this.report(id, result),
    });
    this.stage = new Stage(this.executor, registry);
    send({ kind: 'ready', catalog: registry.catalog.data });
  }

  receive(request: Request): void {
    this.queue = this.queue
      .then(() => (request.kind === 'run' ? this.run(request) : this.inspect(request)))
      .catch((error) => this.send({ kind: 'failed', message: error instanceof Error ? error.message : String(error) }));
  }

  private inspect({ ticket, id, limit }: Request & { kind: 'inspect' }): void {
    const result = this.executor.results.get(id);
    this.send({ kind: 'inspected', ticket, inspection: result && inspectResult(result, this.registry, limit) });
  }

  private async run({ patch, halted, path, options }: Request & { kind: 'run' }): Promise<void> {
    this.document = patchDocument(this.document, patch);
    this.options = options;
    this.reported.clear();
    const before = this.shown;
    const nodes = options.presentations ? graphAt(this.document, path)?.nodes : undefined;
    this.shown = new Set(Object.keys(nodes ?? {}).flatMap((id) => (own(nodes, id)?.hidden ? [] : pathId(path, id))));

    const results = await this.executor.run(this.document, halted);
    for (const id of [...before, ...this.shown]) {
      const result = results.get(id);
      if (!result || this.reported.has(id) || before.has(id) === this.shown.has(id)) continue;
      this.announce(id);
      this.report(id, result);
    }
    for (const [id, result] of this.stage.outdated(this.shown)) {
      this.announce(id);
      this.report(id, result);
    }
    this.send({ kind: 'finished', reports: this.reports.splice(0) });
  }

  private announce(id: string): void {
    this.lastProgress = performance.now();
    this.send({ kind: 'started', id, reports: this.reports.splice(0) });
  }

  private progress(fraction: number): void {
    const now = performance.now();
    if (now - this.lastProgress < PROGRESS_INTERVAL) return;
    this.lastProgress = now;
    this.send({ kind: 'progress', fraction });
  }

  private report(id: string, result: NodeResult): void {
    const { registry } = this;
    const { status, time, error, blockedBy, files, outputs } = result;
    const step = this.executor.plan?.steps.get(id);
    const summaries: Record<string, string> = {};
    let { warnings } = result;
    let presentation: NodeReport['presentation'];
    try {
      for (const name in outputs) summaries[name] = registry.describe(outputs[name]);
      if (step && this.shown.has(id)) presentation = this.stage.present(step, result);
    } catch (failure) {
      warnings = [...warnings, `cannot be drawn: ${(failure as Error).message}`];
    }
    const values = this.options.values === false ? undefined : outputs;
    this.reported.add(id);
    this.reports.push([
      id,
      { status, time, warnings, error, blockedBy, files, summaries, outputs: values, presentation },
    ]);
  }
}

/** Answers an engine on the page. Call it once, at the top level of a worker's module. */
export function serveInWorker(registry: Registry): void {
  const service = new Service(registry, (response) => postMessage(response));
  addEventListener('message', (event) => service.receive(event.data));
}
