import { css, html, LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { App } from './app.ts';
import './app.ts';
import type { Theme } from './theme.ts';
import './viewer.ts';

/** `<rete-geometry src="…">` embeds the editor in any page; with `viewer`, only the result and the sliders. */
export class ReteGeometryElement extends LitElement {
  static override properties = { src: {}, viewer: { type: Boolean }, sliders: {}, theme: {} };
  static override styles = css`:host { display: block; height: 560px; }`;

  src: string | undefined;
  viewer = false;
  /** The ids of the sliders that a viewer shows, with commas between them. Default: all. */
  sliders: string | undefined;
  theme: Theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  private content: Pick<App, 'dispose'> | null = null;
  private generation = 0;

  override updated(): void {
    const content = this.renderRoot.querySelector<App>('rg-app, rg-viewer');
    if (content !== this.content) this.content?.dispose();
    this.content = content;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back before this runs, and keeps its graph.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.generation++;
      this.requestUpdate();
    });
  }

  override render() {
    if (!this.isConnected) return nothing;
    const sliders = this.sliders?.split(',').map((id) => id.trim());
    const content = this.viewer
      ? html`<rg-viewer .src=${this.src ?? ''} .sliders=${sliders} .theme=${this.theme}></rg-viewer>`
      : html`<rg-app .src=${this.src} .theme=${this.theme}></rg-app>`;
    return keyed(`${this.generation} ${this.src}`, content);
  }
}

customElements.define('rete-geometry', ReteGeometryElement);
