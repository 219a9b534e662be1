import { css, html, LitElement, nothing } from 'lit';
import { sharedStyles } from '../theme.ts';
import { ENTRIES, type GalleryEntry, loadEntry } from './entries.ts';

const SHOWN_AT_FIRST = 6;

/** Links to the tutorials and examples that use a node type. Choosing one sends `open-graph`, with a way to load it. */
export class Uses extends LitElement {
  static override properties = { type: {}, unfolded: { state: true } };
  static override styles = [
    sharedStyles,
    css`
      h3 { margin: 14px 0 5px; color: var(--rg-muted); font-size: 11px; font-weight: 600; }
      div { display: flex; flex-wrap: wrap; gap: 4px; }
      button { min-height: 24px; border: 1px solid var(--rg-border); color: var(--rg-accent); white-space: normal; text-align: left; }
      small, .more { color: var(--rg-muted); }
    `,
  ];

  type = '';
  /** The type whose whole list is shown. */
  private unfolded: string | undefined;

  override render() {
    const { type } = this;
    // The smaller the graph, the more it is about this node.
    const uses = ENTRIES.filter(({ types }) => types.includes(type)).sort(
      (a, b) => Math.sign(b.steps) - Math.sign(a.steps) || a.types.length - b.types.length,
    );
    if (uses.length === 0) return nothing;
    const shown = this.unfolded === type ? uses : uses.slice(0, SHOWN_AT_FIRST);
    const link = (entry: GalleryEntry) => {
      const open = () =>
        this.dispatchEvent(
          new CustomEvent('open-graph', { detail: () => loadEntry(entry), bubbles: true, composed: true }),
        );
      return html`<button title=${entry.description} @click=${open}>${entry.title}${entry.steps > 0 ? html`<small>tutorial</small>` : nothing}</button>`;
    };
    const unfold = () => {
      this.unfolded = type;
    };
    return html`<h3>See it at work</h3><div role="group" aria-label="Examples">${shown.map(link)}
      ${shown.length < uses.length ? html`<button class="more" @click=${unfold}>${uses.length - shown.length} more</button>` : nothing}</div>`;
  }
}

customElements.define('rg-uses', Uses);
