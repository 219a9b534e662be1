import { css, html, LitElement, nothing } from 'lit';
import type { NodeInfo } from '../../src/graph/catalog.ts';
import type { SearchRequest } from '../canvas/canvas.ts';
import { portFor, portsBetween } from '../canvas/ports.ts';
import { clamp, stopPropagation } from '../drag.ts';
import { inlineText } from '../text/rich-text.ts';
import { sharedStyles } from '../theme.ts';
import { addNode, type Offer } from './adding.ts';
import type { Shell } from './commands.ts';
import { score, shorthand, summaryOf } from './search.ts';

const WIDTH = 400;
const HEIGHT = 440;

/** Searches the node types and adds one. For a wire, it offers only those that can take it. */
export class Palette extends LitElement {
  static override properties = {
    shell: { attribute: false },
    request: { state: true },
    query: { state: true },
    active: { state: true },
  };

  static override styles = [
    sharedStyles,
    css`
      dialog { width: min(${WIDTH}px, 100vw - 16px); margin: 0; padding: 0; }
      dialog::backdrop { background: none; }
      input, input:focus-visible { width: 100%; height: 42px; padding: 0 14px; border-bottom: 1px solid var(--rg-border); border-radius: 0; background: none; font-size: 14px; outline: 0; }
      ul { max-height: min(${HEIGHT - 110}px, 100vh - 130px); margin: 0; padding: 4px; overflow: auto; }
      li { display: flex; align-items: center; gap: 8px; padding: 6px 10px; border-radius: var(--rg-radius); cursor: pointer; }
      li[aria-selected='true'] { background: color-mix(in srgb, var(--rg-accent) 14%, transparent); font-weight: 600; }
      i { flex: none; width: 8px; height: 8px; border-radius: 2px; }
      small { margin-left: auto; }
      small, p, ::placeholder { color: var(--rg-muted); font-weight: 400; }
      p { height: 66px; margin: 0; padding: 7px 14px; border-top: 1px solid var(--rg-border); overflow: hidden; }
    `,
  ];

  shell!: Shell;
  private request: SearchRequest | undefined;
  private query = '';
  private active = 0;

  open(request: SearchRequest): void {
    [this.request, this.query, this.active] = [request, '', 0];
    // At once, so that the first letters typed land in its field.
    this.performUpdate();
    this.renderRoot.querySelector('dialog')?.showModal();
  }

  override updated(): void {
    this.renderRoot.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }

  /** 0 for a node that cannot take the wire; most for one whose main port is of the wire's own type. */
  private fit(info: NodeInfo, { wire, into }: SearchRequest): number {
    const { workbench } = this.shell;
    if (!wire && !into) return 1;
    const port = into ? portsBetween(workbench, into, info)?.input : wire && portFor(workbench, wire, info);
    return port ? 1 + (port.exact ? 0.1 : 0) + (port.exact && port.first ? 0.1 : 0) : 0;
  }

  private offers(request: SearchRequest): (Offer & { label?: string })[] {
    const { catalog } = this.shell.workbench.plugin;
    const typed = shorthand(this.query, catalog);
    const found = catalog.data.nodes
      .map((info) => ({ info, rank: score(info, this.query) * this.fit(info, request) }))
      .filter(({ rank }) => rank > 0)
      .sort((a, b) => b.rank - a.rank);
    return typed && this.fit(typed.info, request) > 0 ? [typed, ...found] : found;
  }

  private close(): void {
    this.renderRoot.querySelector('dialog')?.close();
    this.request = undefined;
    this.performUpdate();
    this.shell.canvas.focus();
  }

  override render() {
    const { request, shell } = this;
    if (!request) return nothing;
    const found = this.offers(request);
    const active = found.at(this.active);
    const choose = (offer: Offer) => {
      this.close();
      addNode(shell, offer, request);
    };
    const key = (event: KeyboardEvent) => {
      const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
      if (step) this.active = clamp(this.active + step, 0, found.length - 1);
      else if (event.key === 'Enter' && active && !event.isComposing) choose(active);
      else if (event.key === 'Escape') this.close();
      else return;
      event.preventDefault();
    };
    const type = (event: Event) => {
      [this.query, this.active] = [(event.target as HTMLInputElement).value, 0];
    };
    const option = (offer: (typeof found)[number], index: number) => {
      const { info, label = info.title } = offer;
      const { color } = shell.workbench.plugin.catalog.socket(Object.values(info.outputs)[0]?.type ?? 'any');
      const point = () => {
        this.active = index;
      };
      return html`<li id="option-${index}" role="option" aria-selected=${index === this.active} @pointermove=${point}
        @click=${() => choose(offer)}><i style="background:${color}"></i>${label}<small>${info.type}</small></li>`;
    };
    const [x, y] = shell.canvas.toScreen(request.at);
    const fitted = request.wire?.key ?? request.into?.from.port;
    return html`<dialog aria-label="Add a node" @keydown=${stopPropagation} @cancel=${this.close}
      style="inset:clamp(8px, ${y - 20}px, 100vh - ${HEIGHT + 8}px) auto auto clamp(8px, ${x - 20}px, 100vw - ${WIDTH + 8}px)"
      @pointerdown=${(event: Event) => event.target === event.currentTarget && this.close()}>
      <input role="combobox" aria-label="Search nodes" aria-expanded="true" aria-controls="found" spellcheck="false" autocapitalize="off"
        aria-activedescendant=${active ? `option-${this.active}` : nothing} .value=${this.query} @input=${type} @keydown=${key}
        placeholder=${fitted ? `Search nodes that fit ${fitted}` : 'Search nodes, or type 0<5<10 or =2*t'} />
      <ul id="found" role="listbox" aria-label="Node types">${found.map(option)}</ul>
      <p>${active ? inlineText(summaryOf(active.info)) : 'No node matches.'}</p>
    </dialog>`;
  }
}

customElements.define('rg-palette', Palette);
