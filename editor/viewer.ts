import { css, html, LitElement, nothing } from 'lit';
import type { Connect } from '../src/graph/channel.ts';
import { edgesOf, type GraphDocument, own } from '../src/graph/document.ts';
import { serializeDocument } from '../src/graph/save.ts';
import { slidersOf } from '../src/graph/sliders.ts';
import './controls/control.ts';
import { download } from './download.ts';
import { icon } from './icons.ts';
import { fileStem } from './share/file-name.ts';
import { fetchGraph } from './share/source.ts';
import { Workbench } from './state/workbench.ts';
import { sharedStyles, type Theme, themeStyles } from './theme.ts';
import './viewport/viewport.ts';

const MOST_NUMBERS = 6;

const viewerStyles = css`
  :host { display: flex; flex-direction: column; height: 100%; background: var(--rg-panel); color: var(--rg-text); font: 12px / 1.45 var(--rg-font); }
  header { display: flex; align-items: start; gap: 16px; max-height: 30%; padding: 12px 16px; overflow: auto; border-bottom: 1px solid var(--rg-border); }
  hgroup { flex: 1; min-width: 0; overflow-wrap: anywhere; }
  h1 { margin: 0; font-size: 17px; }
  hgroup p { max-width: 110ch; margin: 2px 0 0; color: var(--rg-muted); font-size: 13px; }
  rg-viewport { flex: 1; min-height: 0; }
  footer { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 28px; max-height: 40%; padding: 10px 16px; overflow: auto; border-top: 1px solid var(--rg-border); }
  footer:not(:has(*)) { display: none; }
  [role='group'] { display: flex; flex: 1 1 240px; align-items: center; gap: 10px; max-width: 380px; }
  [role='group'] span { max-width: 55%; overflow: hidden; font-weight: 600; text-overflow: ellipsis; white-space: nowrap; }
  rg-control { flex: 1; }
  dl { display: flex; flex-wrap: wrap; gap: 2px 16px; margin: 0; font-variant-numeric: tabular-nums; }
  dl div { display: flex; gap: 6px; }
  dt { color: var(--rg-muted); }
  dd { min-width: 8ch; margin: 0; }
  .actions { display: flex; flex-wrap: wrap; gap: 6px; margin-left: auto; }
  button { border: 1px solid var(--rg-border); }
  [role='alert'] { margin: 8px 16px; color: var(--rg-error); overflow-wrap: anywhere; }
`;

/** A graph's live result with its sliders, its numbers and the files that it writes, and no canvas. */
export class Viewer extends LitElement {
  static override properties = {
    src: {},
    theme: { reflect: true },
    sliders: { attribute: false },
    captioned: { type: Boolean },
    failure: { state: true },
  };
  static override styles = [themeStyles, sharedStyles, viewerStyles];

  src = '';
  /** Shown in place of the graph at `src`. */
  graph: GraphDocument | undefined;
  connect: Connect | undefined;
  theme: Theme = 'light';
  /** The ids of the sliders to show. Default: all. */
  sliders: readonly string[] | undefined;
  /** Whether to show the graph's title and description, and offer its file. */
  captioned = false;
  workbench: Workbench | undefined;
  private opened: GraphDocument | undefined;
  private failure: string | undefined;

  override async firstUpdated(): Promise<void> {
    try {
      const graph = this.graph ?? (await fetchGraph(this.src));
      const workbench = await Workbench.start(this.connect);
      this.workbench = workbench;
      if (!this.isConnected) return this.dispose();
      workbench.subscribe(() => this.requestUpdate());
      this.requestUpdate();
      await this.updateComplete;
      this.opened = graph;
      workbench.open(graph);
      this.toggleAttribute('ready', true);
    } catch (error) {
      this.failure = `The graph cannot be shown: ${(error as Error).message}`;
    }
  }

  dispose(): void {
    this.workbench?.dispose();
  }

  private renderCaption({ document }: Workbench) {
    const save = () => download(`${fileStem(document)}.graph.json`, serializeDocument(document));
    return html`<header><hgroup><h1>${document.title ?? 'Untitled'}</h1><p>${document.description}</p></hgroup>
      <button title="A file for the editor and the command" @click=${save}>${icon('download')}Save the graph</button></header>`;
  }

  private renderSliders(workbench: Workbench) {
    const { document } = workbench;
    const movable = new Set(slidersOf(document));
    return (this.sliders?.filter((id) => movable.has(id)) ?? [...movable]).map((id) => {
      const name = document.nodes[id].title ?? id;
      return html`<div role="group" aria-label=${name}><span title=${name}>${name}</span>
        <rg-control .workbench=${workbench} .nodeId=${id} .input=${'value'}></rg-control></div>`;
    });
  }

  /** The numbers that the nodes at the ends of the graph give: a volume, a deviation. */
  private renderNumbers(workbench: Workbench) {
    const { document, plugin } = workbench;
    const feeding = new Set(edgesOf(document).map(({ from }) => from.node));
    const numbers = Object.entries(document.nodes).flatMap(([id, { type, title = id }]) => {
      if (feeding.has(id) || type.startsWith('input.')) return [];
      return Object.entries(plugin.catalog.node(type)?.outputs ?? {}).flatMap(([name, port]) => {
        const summary = port.type === 'number' ? own(workbench.report(id)?.summaries, name) : undefined;
        return summary && !summary.includes('list') ? [{ id, title, name, summary }] : [];
      });
    });
    const several = numbers.some(({ id }) => id !== numbers[0].id);
    const rows = numbers.slice(0, MOST_NUMBERS).map(({ title, name, summary }) => {
      const label = name === 'value' ? title : several && title !== name ? `${title} ${name}` : name;
      return html`<div><dt>${label}</dt><dd>${summary}</dd></div>`;
    });
    return rows.length > 0 ? html`<dl>${rows}</dl>` : nothing;
  }

  private renderActions(workbench: Workbench) {
    const { opened } = this;
    const { engine } = workbench.plugin;
    const offer = (id: string, name: string) => {
      const save = async () => {
        await engine.settled();
        const file = engine.reports.get(id)?.files.find((written) => written.name === name);
        if (file) download(name, file.bytes);
      };
      return html`<button @click=${save}>${icon('download')}${name}</button>`;
    };
    const files = [...engine.reports].flatMap(([id, report]) => report.files.map(({ name }) => offer(id, name)));
    if (!opened || (files.length === 0 && slidersOf(opened).length === 0 && workbench.document === opened))
      return nothing;
    return html`<div class="actions">${files}
      <button ?disabled=${workbench.document === opened} @click=${() => workbench.editDocument(() => opened)}>${icon('undo')}Reset</button></div>`;
  }

  override render() {
    const { workbench } = this;
    const alert = (text: string | undefined) => (text ? html`<p role="alert">${text}</p>` : nothing);
    if (!workbench) return alert(this.failure);
    const { nodes } = workbench.document;
    const { reports, failure } = workbench.plugin.engine;
    const [id, report] = [...reports].find(([, { status }]) => status === 'error') ?? [];
    const fault = id !== undefined ? `${own(nodes, id)?.title ?? id}: ${report?.error?.message}` : undefined;
    return html`${this.captioned ? this.renderCaption(workbench) : nothing}
      <rg-viewport role=${this.captioned ? 'main' : nothing} .workbench=${workbench} .theme=${this.theme}></rg-viewport>
      ${alert(this.failure ?? (failure ? `Nothing can be computed: ${failure}` : fault))}
      <footer>${this.renderSliders(workbench)}${this.renderNumbers(workbench)}${this.renderActions(workbench)}</footer>`;
  }
}

customElements.define('rg-viewer', Viewer);
