import { css, html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { emptyDocument } from '../../src/graph/document.ts';
import { chooseFiles } from '../download.ts';
import { icon } from '../icons.ts';
import { assetUrl } from '../share/asset-url.ts';
import type { Shell } from '../shell/commands.ts';
import { takeFiles } from '../shell/intake.ts';
import { sharedStyles } from '../theme.ts';
import { ENTRIES, type GalleryEntry, loadEntry } from './entries.ts';
import { shelve } from './subjects.ts';

const galleryStyles = css`
  :host { display: flex; flex-direction: column; width: min(1240px, 100vw - 96px); height: min(880px, 100vh - 128px); }
  .bar { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; padding-bottom: 12px; border-bottom: 1px solid var(--rg-border); }
  .bar p { flex: 1 1 300px; margin: 0; color: var(--rg-muted); font-size: 13px; }
  .bar input { flex: 0 1 220px; height: 28px; padding: 0 8px; }
  .bar button { min-height: 28px; padding: 0 10px; border: 1px solid var(--rg-border); }
  .shelves { flex: 1; margin: 0 -16px -16px; padding: 0 16px 16px; overflow: auto; }
  h3 { margin: 18px 0 8px; font-size: 13px; }
  h3 span { margin-left: 4px; color: var(--rg-muted); font-weight: 400; }
  ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(184px, 1fr)); gap: 12px; margin: 0; padding: 0; list-style: none; }
  li button { position: relative; flex-direction: column; align-items: stretch; justify-content: start; gap: 2px; width: 100%; height: 100%; padding: 0 0 10px;
    overflow: hidden; border: 1px solid var(--rg-border); border-radius: 8px; background: var(--rg-panel); text-align: left; white-space: normal; }
  li button:hover:enabled { border-color: var(--rg-accent); background: var(--rg-panel); box-shadow: var(--rg-shadow); }
  figure { margin: 0 0 6px; aspect-ratio: 20 / 13; border-bottom: 1px solid var(--rg-border); background: var(--rg-viewport); }
  img { display: block; width: 100%; }
  b, li span { margin: 0 10px; line-height: 1.35; }
  li span { display: -webkit-box; overflow: hidden; color: var(--rg-muted); font-size: 11px; -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
  small { position: absolute; top: 6px; right: 6px; padding: 0 6px; border-radius: 8px; background: var(--rg-field); color: var(--rg-muted); font-size: 10.5px; }
  [role='status'] { margin: 48px; color: var(--rg-muted); text-align: center; }
`;

function matches({ title, description, types }: GalleryEntry, query: string): boolean {
  const text = [title, description, ...types].join(' ').toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** The tutorials and examples as cards, in a dialog. */
export class Gallery extends LitElement {
  static override properties = { shell: { attribute: false }, query: { state: true } };
  static override styles = [sharedStyles, galleryStyles];

  shell!: Shell;
  /** Whether it is the start screen. */
  greeting = false;
  /** What the visitor chose, to be done once the dialog has closed. */
  choice: (() => unknown) | undefined;
  private query = '';
  private listening: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.listening = new AbortController();
    const { signal } = this.listening;
    // A file or a link that arrives meanwhile is what the visitor wants to see.
    const { workbench } = this.shell;
    signal.addEventListener(
      'abort',
      workbench.subscribe(({ type }) => type === 'document' && this.close()),
    );
    const dragged = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') && this.close();
    this.closest('dialog')?.addEventListener('dragover', dragged, { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listening?.abort();
  }

  override firstUpdated(): void {
    // A focused field would swallow a newcomer's pasted points, and on a touch screen cover the cards with a keyboard.
    const typing = !this.greeting && matchMedia('(pointer: fine)').matches;
    this.renderRoot.querySelector<HTMLElement>(typing ? 'input' : 'li button')?.focus();
  }

  private close(choice?: () => unknown): void {
    this.choice ??= choice;
    this.closest('dialog')?.close();
  }

  private renderCard(entry: GalleryEntry, theme: string) {
    const { name, title, description, steps } = entry;
    const open = () => this.close(async () => this.shell.project.open(await loadEntry(entry)));
    const hide = ({ target }: Event) => (target as Element).remove();
    return html`<li><button title=${description} @click=${open}>
      <figure><img alt="" loading="lazy" draggable="false" src=${assetUrl(`${name}.${theme}.png`)} @error=${hide} /></figure>
      <b>${title}</b><span>${description}</span>${steps > 0 ? html`<small>${steps} steps</small>` : nothing}</button></li>`;
  }

  override render() {
    const { shell, query } = this;
    const theme = getComputedStyle(this).colorScheme === 'dark' ? 'dark' : 'light';
    const shelves = shelve(ENTRIES.filter((entry) => matches(entry, query))).map(
      ([heading, entries]) => html`<section aria-label=${heading}><h3>${heading} <span>${entries.length}</span></h3>
        <ul>${repeat(
          entries,
          ({ name }) => name,
          (entry) => this.renderCard(entry, theme),
        )}</ul></section>`,
    );
    const search = ({ target }: Event) => {
      this.query = (target as HTMLInputElement).value;
    };
    return html`<div class="bar">
        <p>Exact curves and surfaces, node by node. Take a tutorial, open an example, or drop a file of points here.</p>
        <input aria-label="Search the gallery" placeholder="Search" @input=${search} />
        <button @click=${() => this.close(() => shell.project.open(emptyDocument()))}>${icon('add')}New graph</button>
        <button @click=${() => this.close(async () => takeFiles(shell, await chooseFiles()))}>${icon('folder')}Open a file…</button>
        <button aria-label="Close" @click=${() => this.close()}>${icon('close')}</button>
      </div>
      <div class="shelves">${shelves.length > 0 ? shelves : html`<p role="status">Nothing here mentions “${query}”.</p>`}</div>`;
  }
}

customElements.define('rg-gallery', Gallery);

export function showGallery(shell: Shell, greeting = false): void {
  const gallery = Object.assign(new Gallery(), { shell, greeting });
  shell.ask(greeting ? 'Welcome to Rete Geometry' : 'Gallery', gallery, () => gallery.choice?.());
}
