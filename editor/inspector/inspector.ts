import { html, LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { NodeInfo } from '../../src/graph/catalog.ts';
import { formatAddress, type GraphNode, own, sourcesOf } from '../../src/graph/document.ts';
import { updateNode } from '../../src/graph/edits.ts';
import type { Inspection, NodeReport } from '../../src/graph/protocol.ts';
import { changeId } from '../state/rename.ts';
import type { Workbench } from '../state/workbench.ts';
import { richTextStyles } from '../text/rich-text.ts';
import { sharedStyles, type Theme } from '../theme.ts';
import { renderHelp } from './help.ts';
import { renderOutput, SHOWN_ROWS } from './output-view.ts';
import { enteredText, renderOverview } from './overview.ts';
import { inspectorStyles } from './styles.ts';
import { tableOf, tableText } from './table.ts';
import { watchWorkbench } from './watch.ts';

/** Shows the selected node: its inputs, its outputs, how its run went, and its help. */
export class Inspector extends LitElement {
  static override properties = { workbench: { attribute: false }, theme: {} };
  static override styles = [sharedStyles, richTextStyles, inspectorStyles];

  workbench!: Workbench;
  theme: Theme = 'light';
  private readonly opened = new Set<string>();
  private inspected: { id: string; report: NodeReport; values: Inspection | undefined } | undefined;
  private asking = false;
  private recoloring = {};

  constructor() {
    super();
    watchWorkbench(this);
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected && this.workbench !== undefined;
  }

  protected override updated(): void {
    void this.inspect();
  }

  protected override render() {
    const { workbench, selected: id } = this;
    const node = id === undefined ? undefined : own(workbench.graph.nodes, id);
    const content = id !== undefined && node ? keyed(id, this.renderNode(id, node)) : renderOverview(workbench);
    return html`<div class="pane" role="region" aria-label="Inspector" tabindex="0">${content}</div>`;
  }

  private get selected(): string | undefined {
    const { selection } = this.workbench;
    return selection.size === 1 ? [...selection][0] : undefined;
  }

  /** Asks for values only once the graph is at rest and a table is open, so that a drag does not pay for them. */
  private async inspect(): Promise<void> {
    const { workbench, selected: id } = this;
    const { engine } = workbench.plugin;
    const report = id === undefined ? undefined : workbench.report(id);
    if (id === undefined || !report || report === this.inspected?.report || this.asking || !engine.idle) return;
    if (!Object.keys(report.summaries).some((name) => this.opened.has(name))) return;
    this.asking = true;
    this.inspected = { id, report, values: await engine.inspect(workbench.engineId(id), SHOWN_ROWS) };
    this.asking = false;
    this.requestUpdate();
  }

  private renderNode(id: string, node: GraphNode) {
    const { workbench } = this;
    const info = workbench.plugin.catalog.node(node.type);
    const report = workbench.report(id);
    const pending = workbench.isPending(id);
    const set = (fields: Partial<GraphNode>, gesture?: object) =>
      workbench.edit((graph) => updateNode(graph, id, fields), { gesture });
    const time = report && `${report.time.toFixed(report.time < 10 ? 1 : 0)} ms`;
    const { input, message } = report?.error ?? {};
    return html`<header>
        <input class="title" aria-label="Node title" placeholder=${info?.title ?? node.type} .value=${node.title ?? ''}
          @change=${(event: Event) => set({ title: enteredText(event) })} />
        ${node.color ? html`<button @click=${() => set({ color: undefined })}>Automatic colour</button>` : nothing}
        <input type="color" aria-label="Colour" title="Colour in the viewport"
          .value=${node.color ?? workbench.colorOf(id, this.theme) ?? '#8590a3'} @input=${(event: Event) => set({ color: enteredText(event) }, this.recoloring)}
          @change=${() => {
            this.recoloring = {};
          }} />
      </header>
      <div class="facts">
        <input aria-label="Node id" spellcheck="false" .value=${id} @change=${(event: Event) => this.rename(id, event)} />
        <span>${node.type}</span><span class="time">${pending ? 'computing…' : time}</span>
      </div>
      <div class=${pending ? 'stale' : ''}>
        ${message ? html`<p class="error value"><b>${input ? `Input ${input}` : 'No result'}:</b> ${message}</p>` : nothing}
        ${report?.warnings.map((warning) => html`<p class="warning value"><b>Warning:</b> ${warning}</p>`)}
        ${info ? html`<div class="columns">${this.renderInputs(id, node, info)}${this.renderOutputs(id, info)}</div>` : nothing}
      </div>
      ${info ? renderHelp(info) : nothing}`;
  }

  private renderInputs(id: string, node: GraphNode, info: NodeInfo) {
    const { workbench } = this;
    const rows = Object.entries(info.inputs).map(([name, port]) => {
      const sources = sourcesOf(own(node.inputs, name));
      const wires = sources.map(formatAddress).join(', ');
      const summary = sources.length === 1 ? own(workbench.report(sources[0].node)?.summaries, sources[0].port) : '';
      const control = wires
        ? html`<button class="wired" title="Go to ${wires}${summary ? `: ${summary}` : ''}" @click=${() => workbench.select(sources.map(({ node }) => node).filter((from) => own(workbench.graph.nodes, from)))}>← ${wires}${summary ? `: ${summary}` : ''}</button>`
        : html`<rg-control .workbench=${workbench} .nodeId=${id} .input=${name}></rg-control>`;
      return html`<div class="row"><span title=${port.type}>${name}</span>${control}</div>`;
    });
    return rows.length > 0 ? html`<section aria-label="Inputs"><h3>Inputs</h3>${rows}</section>` : nothing;
  }

  private renderOutputs(id: string, info: NodeInfo) {
    const report = this.workbench.report(id);
    const inspected = this.inspected?.id === id && report?.status === 'ok' ? this.inspected : undefined;
    const rows = Object.keys(info.outputs).map((name) => {
      const open = this.opened.has(name);
      const value = open ? own(inspected?.values?.outputs, name) : undefined;
      const toggle = ({ target }: Event) => {
        if ((target as HTMLDetailsElement).open) this.opened.add(name);
        else this.opened.delete(name);
        this.requestUpdate();
      };
      return html`<details .open=${open} @toggle=${toggle}>
        <summary>${name}<span class="value">${own(report?.summaries, name) ?? 'no value'}</span></summary>
        <div class=${inspected?.report === report ? '' : 'stale'}><div class="value">
          ${value ? renderOutput(name, value, (form) => void this.copy(id, name, form)) : nothing}
        </div></div>
      </details>`;
    });
    return html`<section aria-label="Outputs"><h3>Outputs</h3>${rows}</section>`;
  }

  private rename(id: string, event: Event): void {
    const { workbench } = this;
    const wish = enteredText(event) ?? id;
    try {
      if (wish.includes('/')) throw new Error('an id cannot hold "/"');
      changeId(workbench, id, wish);
      workbench.select([wish]);
    } catch (error) {
      workbench.notify(`Cannot rename: ${(error as Error).message}`, 'error');
    }
    (event.target as HTMLInputElement).value = id;
  }

  private async copy(id: string, name: string, form: 'table' | 'json'): Promise<void> {
    const { workbench } = this;
    try {
      const value = own((await workbench.plugin.engine.inspect(workbench.engineId(id), Infinity))?.outputs, name);
      if (!value) throw new Error('it has no value');
      const table = form === 'table' ? tableOf(value) : undefined;
      await navigator.clipboard.writeText(table ? tableText(table) : JSON.stringify(value.json));
      workbench.notify(`Copied ${id}.${name}`);
    } catch (error) {
      workbench.notify(`Cannot copy ${id}.${name}: ${(error as Error).message}`, 'error');
    }
  }
}

if (!customElements.get('rg-inspector')) customElements.define('rg-inspector', Inspector);
