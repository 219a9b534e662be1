import { css, html, LitElement } from 'lit';
import { Palette } from '../../src/formats/picture/palette.ts';
import { renderPicture } from '../../src/formats/picture/picture.ts';
import type { GraphDocument } from '../../src/graph/document.ts';
import { toBase64 } from '../../src/graph/files.ts';
import type { Shell } from '../shell/commands.ts';
import { EXAMPLES, TUTORIALS } from '../shell/examples.ts';
import { Workbench } from '../state/workbench.ts';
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
      img, i { aspect-ratio: 8 / 5; width: 100%; border-radius: 4px; background: var(--rg-viewport); }
      span { display: -webkit-box; overflow: hidden; color: var(--rg-muted); -webkit-box-orient: vertical; -webkit-line-clamp: 3; }
    `,
  ];

  shelves: readonly Shelf[] = [];

  private readonly thumbnails = new Map<GraphDocument, string>();

  /** Computes the graphs one by one in a worker of their own, for as long as the gallery is open. */
  override async firstUpdated(): Promise<void> {
    const workbench = await Workbench.start();
    const theme = getComputedStyle(this).colorScheme === 'dark' ? 'dark' : 'light';
    for (const graph of this.shelves.flatMap(([, graphs]) => graphs)) {
      workbench.open(graph);
      await workbench.plugin.settled();
      if (!this.isConnected) break;
      const palette = new Palette();
      const layers = Object.entries(graph.nodes).map(([id, { color }]) => {
        const drawings = workbench.report(id)?.presentation?.drawings ?? [];
        return { id, drawings, color: palette.colorOf(id, color, drawings, theme) };
      });
      const bytes = renderPicture(layers, { format: 'png', width: 320, height: 200, theme, grid: false });
      this.thumbnails.set(graph, `data:image/png;base64,${toBase64(bytes)}`);
      this.requestUpdate();
    }
    workbench.dispose();
  }

  override render() {
    const card = (graph: GraphDocument) => {
      const choose = () => this.dispatchEvent(new CustomEvent('choose', { detail: graph }));
      const thumbnail = this.thumbnails.get(graph);
      return html`<button @click=${choose}>${thumbnail ? html`<img alt="" src=${thumbnail} />` : html`<i></i>`}<b>${graph.title}</b><span>${graph.description}</span></button>`;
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
