import { css, html, LitElement } from 'lit';
import './controls/control.ts';
import { fetchGraph } from './share/source.ts';
import { Workbench } from './state/workbench.ts';
import { sharedStyles, type Theme, themeStyles } from './theme.ts';
import './viewport/viewport.ts';

/** A graph's live result with its sliders, and no canvas. */
export class Viewer extends LitElement {
  static override properties = { src: {}, theme: { reflect: true }, failure: { state: true } };
  static override styles = [
    themeStyles,
    sharedStyles,
    css`
      :host { display: flex; flex-direction: column; height: 100%; background: var(--rg-panel); color: var(--rg-text); font: 12px / 1.45 var(--rg-font); }
      rg-viewport { flex: 1; min-height: 0; }
      .sliders { display: grid; grid-template-columns: repeat(auto-fill, minmax(240px, 1fr)); gap: 4px 16px; padding: 8px 12px; }
      .sliders div { display: grid; grid-template-columns: 2fr 3fr; align-items: center; gap: 8px; }
      p { margin: 8px 12px; color: var(--rg-error); }
    `,
  ];

  src = '';
  theme: Theme = 'light';
  workbench: Workbench | undefined;
  private failure: string | undefined;

  override async firstUpdated(): Promise<void> {
    try {
      const graph = await fetchGraph(this.src);
      const workbench = await Workbench.start();
      this.workbench = workbench;
      if (!this.isConnected) this.dispose();
      workbench.subscribe(() => this.requestUpdate());
      this.requestUpdate();
      await this.updateComplete;
      workbench.open(graph);
    } catch (error) {
      this.failure = `The graph cannot be shown: ${(error as Error).message}`;
    }
  }

  dispose(): void {
    this.workbench?.dispose();
  }

  override render() {
    const { workbench, failure } = this;
    if (!workbench) return html`<p role="alert">${failure}</p>`;
    const nodes = Object.entries(workbench.graph.nodes);
    const sliders = nodes
      .filter(([, { type }]) => type === 'input.slider')
      .map(
        ([id, { title }]) =>
          html`<div>${title ?? id}<rg-control .workbench=${workbench} .nodeId=${id} .input=${'value'}></rg-control></div>`,
      );
    const errors = nodes
      .filter(([id]) => workbench.report(id)?.status === 'error')
      .map(([id, { title }]) => html`<p role="alert">${title ?? id}: ${workbench.report(id)?.error?.message}</p>`);
    return html`<rg-viewport .workbench=${workbench} .theme=${this.theme}></rg-viewport>${errors}<div class="sliders">${sliders}</div>`;
  }
}

customElements.define('rg-viewer', Viewer);
