import { css, html, LitElement } from 'lit';
import type { GraphDocument } from '../../src/graph/document.ts';
import type { Shell } from '../shell/commands.ts';
import { EXAMPLES, TUTORIALS } from '../shell/examples.ts';
import { sharedStyles } from '../theme.ts';

type Shelf = readonly [heading: string, graphs: readonly GraphDocument[]];

/** The tutorials and examples as cards. */
export class Gallery extends LitElement {
  static override properties = { shelves: { attribute: false } };
  static override styles = [
    sharedStyles,
    css`
      :host { display: block; width: min(1040px, 84vw); max-height: 72vh; overflow: auto; }
      h3 { margin: 12px 0 8px; color: var(--rg-muted); font-size: 12px; }
      div { display: grid; grid-template-columns: repeat(auto-fill, minmax(190px, 1fr)); gap: 10px; }
      button { flex-direction: column; align-items: stretch; justify-content: start; gap: 4px; padding: 10px; border: 1px solid var(--rg-border); text-align: left; white-space: normal; }
      span { display: -webkit-box; overflow: hidden; color: var(--rg-muted); -webkit-box-orient: vertical; -webkit-line-clamp: 3; }
    `,
  ];

  shelves: readonly Shelf[] = [];

  override render() {
    const card = (graph: GraphDocument) => {
      const choose = () => this.dispatchEvent(new CustomEvent('choose', { detail: graph }));
      return html`<button @click=${choose}><b>${graph.title}</b><span>${graph.description}</span></button>`;
    };
    return this.shelves.map(([heading, graphs]) => html`<h3>${heading}</h3><div>${graphs.map(card)}</div>`);
  }
}

customElements.define('rg-gallery', Gallery);

export async function showGallery(shell: Shell): Promise<void> {
  const loadAll = (graphs: typeof EXAMPLES) => Promise.all([...graphs.values()].map((load) => load()));
  const [tutorials, examples] = await Promise.all([loadAll(TUTORIALS), loadAll(EXAMPLES)]);
  const shelves: Shelf[] = [
    ['Tutorials', tutorials],
    ['Examples', examples],
  ];
  let chosen: GraphDocument | undefined;
  const choose = (event: CustomEvent<GraphDocument>) => {
    chosen = event.detail;
    (event.target as Element).closest('dialog')?.close();
  };
  const body = html`<rg-gallery .shelves=${shelves} @choose=${choose}></rg-gallery><footer><button>Close</button></footer>`;
  shell.ask('Gallery', body, () => chosen && shell.project.open(chosen));
}
