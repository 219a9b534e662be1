import { css, html, LitElement, nothing } from 'lit';
import type { NodeInfo } from '../../src/graph/catalog.ts';
import type { SearchRequest } from '../canvas/canvas.ts';
import { clamp, stopPropagation } from '../drag.ts';
import type { Workbench } from '../state/workbench.ts';
import { inlineText } from '../text/rich-text.ts';
import { sharedStyles } from '../theme.ts';
import { addNode, portFor } from './actions.ts';

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const summary = ({ help }: NodeInfo) => help.split(/(?<=\.)\s/, 1)[0];

/** Every word must be found: best at the start of the title, then in the type, the synonyms and the summary. */
function score(info: NodeInfo, query: string): number {
  const texts = [info.title, info.type, (info.keywords ?? []).join(' '), summary(info)].map(plain);
  let total = texts[0] === query || texts[1] === query ? 100 : 1;
  for (const word of query.split(/\s+/).filter(Boolean)) {
    const found = texts.findIndex((text) => text.includes(word));
    if (found < 0) return 0;
    total += 2 * (texts.length - found) + (texts[0].startsWith(word) ? 2 : 0);
  }
  return total;
}

/** Searches the node types and adds one. For a loose wire, it offers only those that can take it. */
export class Palette extends LitElement {
  static override properties = {
    workbench: { attribute: false },
    request: { state: true },
    query: { state: true },
    active: { state: true },
  };

  static override styles = [
    sharedStyles,
    css`
      dialog { width: min(460px, 92vw); margin-top: 14vh; padding: 0; }
      dialog::backdrop { background: #0001; }
      input, input:focus-visible { width: 100%; height: 42px; padding: 0 14px; border-bottom: 1px solid var(--rg-border); border-radius: 0; background: none; font-size: 14px; outline: 0; }
      ul { max-height: min(340px, 50vh); margin: 0; padding: 4px; overflow: auto; }
      li { display: flex; justify-content: space-between; gap: 12px; padding: 6px 10px; border-radius: var(--rg-radius); cursor: pointer; }
      li[aria-selected='true'] { background: color-mix(in srgb, var(--rg-accent) 14%, transparent); font-weight: 600; }
      small, p, ::placeholder { color: var(--rg-muted); font-weight: 400; }
      p { min-height: 52px; margin: 0; padding: 8px 14px; border-top: 1px solid var(--rg-border); }
    `,
  ];

  workbench!: Workbench;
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

  override render() {
    const { request, workbench } = this;
    if (!request) return nothing;
    const query = plain(this.query.trim());
    const found = workbench.plugin.catalog.data.nodes
      .map((info) => {
        const port = request.wire && portFor(workbench, request.wire, info);
        return { info, rank: request.wire && !port ? 0 : score(info, query) * (port?.exact ? 1.1 : 1) };
      })
      .filter(({ rank }) => rank > 0)
      .sort((a, b) => b.rank - a.rank)
      .map(({ info }) => info);
    const close = () => {
      this.renderRoot.querySelector('dialog')?.close();
      this.request = undefined;
      this.performUpdate();
    };
    const choose = (info: NodeInfo) => {
      close();
      addNode(workbench, info, request);
    };
    const key = (event: KeyboardEvent) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) this.active = clamp(this.active + step, 0, found.length - 1);
      else if (event.key === 'Enter' && found[this.active]) choose(found[this.active]);
      else if (event.key === 'Escape') close();
      else return;
      event.preventDefault();
    };
    const type = (event: Event) => {
      [this.query, this.active] = [(event.target as HTMLInputElement).value, 0];
    };
    const point = (index: number) => () => {
      this.active = index;
    };
    return html`<dialog aria-label="Add a node" @keydown=${stopPropagation} @pointerdown=${(event: Event) => event.target === event.currentTarget && close()}>
      <input role="combobox" aria-label="Search nodes" aria-expanded="true" aria-controls="found" spellcheck="false"
        aria-activedescendant=${found.length > 0 ? `option-${this.active}` : nothing}
        placeholder=${request.wire ? `Search nodes that fit ${request.wire.key}` : 'Search nodes'} .value=${this.query} @input=${type} @keydown=${key} />
      <ul id="found" role="listbox" aria-label="Node types">
        ${found.map((info, index) => html`<li id="option-${index}" role="option" aria-selected=${index === this.active} @pointermove=${point(index)} @click=${() => choose(info)}>${info.title}<small>${info.type}</small></li>`)}
      </ul>
      <p>${found[this.active] ? inlineText(summary(found[this.active])) : 'No node matches.'}</p>
    </dialog>`;
  }
}

customElements.define('rg-palette', Palette);
