import { css, html, LitElement, nothing } from 'lit';
import type { Graph } from '../../src/graph/document.ts';
import {
  asksForSomething,
  completeStep,
  isStepDone,
  stepTarget,
  type TutorialStep,
  tutorialSteps,
} from '../../src/graph/tutorial.ts';
import { arrange } from '../canvas/arrange.ts';
import { icon } from '../icons.ts';
import { attempt, type Shell } from '../shell/commands.ts';
import { richText, richTextStyles } from '../text/rich-text.ts';
import { sharedStyles } from '../theme.ts';

/** Walks through the steps of the open graph: points at what is meant, notices when it is done, or does it. */
export class Tutorial extends LitElement {
  static override properties = { shell: { attribute: false }, index: { state: true } };
  static override styles = [
    sharedStyles,
    richTextStyles,
    css`
      :host { position: absolute; z-index: 2; top: 52px; left: 12px; width: min(360px, 45%); font-size: 13px; }
      section { padding: 6px 6px 10px 14px; border: 1px solid var(--rg-accent); border-radius: 10px; background: var(--rg-raised); box-shadow: var(--rg-shadow); }
      header, footer { display: flex; align-items: center; gap: 6px; }
      header span, footer span { flex: 1; color: var(--rg-muted); font-size: 12px; }
      footer span { color: var(--rg-ok); font-weight: 600; }
      div, footer { margin-right: 8px; }
    `,
  ];

  shell!: Shell;
  private steps: readonly TutorialStep[] = [];
  private index = 0;
  /** The graph when the present step began. */
  private start: Graph = { nodes: {} };
  private unsubscribe: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.unsubscribe = this.shell.workbench.subscribe(({ type }) => {
      if (type === 'opened') this.begin();
      if (type === 'document') this.requestUpdate();
    });
    this.begin();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }

  private begin(): void {
    this.steps = [];
    void attempt(this.shell, () => {
      this.steps = tutorialSteps(this.shell.workbench.document) ?? [];
    });
    this.goTo(0);
  }

  private goTo(index: number): void {
    const { workbench, canvas } = this.shell;
    this.index = index;
    this.start = workbench.document;
    this.requestUpdate();
    const step = this.steps[index];
    if (!step) return;
    const target = stepTarget(step, workbench.graph);
    workbench.select(target ? [target.node] : []);
    canvas.fit();
  }

  private complete(then?: () => void): Promise<void> {
    const { workbench } = this.shell;
    return attempt(this.shell, () => {
      workbench.editDocument((document) =>
        arrange(completeStep(this.steps[this.index], document, this.start), workbench.plugin.catalog),
      );
      then?.();
    });
  }

  override render() {
    const { steps, index } = this;
    const step = steps[index];
    if (!step) return nothing;
    const done = isStepDone(step, this.shell.workbench.document, this.start);
    const forward = done
      ? html`<button class="primary" @click=${() => this.complete(() => this.goTo(index + 1))}>${index + 1 < steps.length ? 'Next' : 'Finish'}</button>`
      : html`<button class="primary" @click=${() => this.complete(() => this.shell.canvas.fit())}>Do it for me</button>`;
    return html`<section aria-label="Tutorial">
      <header><span>Step ${index + 1} of ${steps.length}</span>
        <button aria-label="Close the tutorial" @click=${() => this.goTo(steps.length)}>${icon('close')}</button></header>
      <div aria-live="polite">${richText(step.text)}</div>
      <footer><span role="status">${done && asksForSomething(step) ? '✓ Done' : ''}</span>
        <button ?disabled=${index === 0} @click=${() => this.goTo(index - 1)}>Back</button>${forward}</footer>
    </section>`;
  }
}

customElements.define('rg-tutorial', Tutorial);
