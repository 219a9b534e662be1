import { css, html, LitElement } from 'lit';

/** A formula in TeX. It shows its source until KaTeX has loaded, and for good if it is malformed. */
export class Formula extends LitElement {
  static override properties = { tex: {}, display: { type: Boolean, reflect: true }, typeset: { state: true } };
  static override styles = css`
    :host([display]) { display: block; margin: 8px 0; }
    math { font-size: 1.12em; }
    code { font-family: var(--rg-mono); }
  `;

  tex = '';
  display = false;
  private typeset: HTMLElement | undefined;

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (!changed.has('tex') && !changed.has('display')) return;
    this.typeset = undefined;
    this.setType().catch(() => undefined);
  }

  private async setType(): Promise<void> {
    const { default: katex } = await import('katex');
    const target = document.createElement('span');
    // MathML needs no style sheet and no fonts, and screen readers speak it.
    katex.render(this.tex, target, { output: 'mathml', displayMode: this.display, strict: false, maxSize: 10 });
    this.typeset = target;
  }

  protected override render() {
    return this.typeset ?? html`<code>${this.tex}</code>`;
  }
}

if (!customElements.get('rg-formula')) customElements.define('rg-formula', Formula);
