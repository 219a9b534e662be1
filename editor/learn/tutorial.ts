import { css, html, LitElement, nothing } from 'lit';
import { type Graph, type GraphDocument, parseAddress, sourcesOf } from '../../src/graph/document.ts';
import { updateNode } from '../../src/graph/edits.ts';
import type { Json } from '../../src/graph/socket.ts';
import {
  afterSteps,
  asksForSomething,
  completeStep,
  isStepDone,
  stepTarget,
  type TutorialStep,
  tutorialSteps,
} from '../../src/graph/tutorial.ts';
import { arrange, boxesOf } from '../canvas/arrange.ts';
import { icon } from '../icons.ts';
import { attempt, type Shell } from '../shell/commands.ts';
import { richText, richTextStyles } from '../text/rich-text.ts';
import { sharedStyles } from '../theme.ts';
import { Pointer } from './pointer.ts';

const COLUMN_GAP = 60;
const MOST_NODES_IN_VIEW = 5;

/** Walks through the steps of the open graph: points at what is meant, notices when it is done, or does it. */
export class Tutorial extends LitElement {
  static override properties = { shell: { attribute: false }, index: { state: true } };
  static override styles = [
    sharedStyles,
    richTextStyles,
    css`
      :host { flex: none; font-size: 13px; }
      section { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 20px; min-height: 68px; padding: 8px 8px 8px 16px; border-bottom: 1px solid var(--rg-border);
        background: color-mix(in srgb, var(--rg-accent) 8%, var(--rg-panel)); }
      header { width: 92px; color: var(--rg-muted); font-size: 12px; font-weight: 600; }
      .progress { display: flex; gap: 2px; margin-top: 4px; }
      .progress i { flex: 1; height: 3px; border-radius: 2px; background: var(--rg-border); }
      .progress .reached { background: var(--rg-accent); }
      .text { flex: 1 1 280px; max-width: 110ch; max-height: 30vh; overflow: auto; }
      .rich-text code { background: color-mix(in srgb, var(--rg-text) 8%, transparent); }
      footer { display: flex; align-items: center; gap: 4px; margin-left: auto; }
      footer span { margin-right: 8px; color: var(--rg-ok); font-weight: 600; }
      .primary { min-width: 104px; }
    `,
  ];

  shell!: Shell;
  private steps: readonly TutorialStep[] = [];
  private index = 0;
  /** The graph when the present step began. */
  private start: Graph = { nodes: {} };
  /** The graph as it was opened. */
  private opened: Graph = { nodes: {} };
  private pointer: Pointer | undefined;
  private unsubscribe: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.pointer ??= new Pointer([this.shell.canvas, this.shell.viewport]);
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
    this.opened = this.shell.workbench.document;
    void attempt(this.shell, () => {
      this.steps = tutorialSteps(this.shell.workbench.document) ?? [];
    });
    this.goTo(0);
  }

  private goTo(index: number): void {
    const { workbench } = this.shell;
    this.index = index;
    this.start = workbench.document;
    this.requestUpdate();
    this.pointer?.pointAt(undefined);
    const step = this.steps[index];
    if (!step) return;
    void attempt(this.shell, async () => {
      if (workbench.plugin.path.length > 0) workbench.enter([]);
      const target = stepTarget(step, workbench.document, afterSteps(this.opened, this.steps.slice(0, index)));
      workbench.select(target ? [target.node] : []);
      this.pointer?.pointAt(target);
      // The text decides how much room the canvas has.
      await this.updateComplete;
      this.frame();
    });
  }

  /** Shows a small graph whole, and of a larger one the nodes that the step is about, large enough to work on. */
  private frame(): void {
    const { workbench, canvas } = this.shell;
    const { document } = workbench;
    const step = this.steps[this.index];
    const target = step && Object.keys(document.nodes).length > MOST_NODES_IN_VIEW && stepTarget(step, document);
    const meant = target ? [target, parseAddress(step.set ?? target.node), ...sourcesOf(step.to as Json)] : [];
    canvas.fit(meant.map(({ node }) => node));
  }

  /** Puts a node that is added for the learner to the right of the others, if later steps will wire them into it. */
  private place(document: GraphDocument): GraphDocument {
    const { steps, index, shell } = this;
    const id = steps[index].add?.id ?? '';
    if (!Object.hasOwn(document.nodes, id) || document.nodes[id].position) return document;
    const boxes = boxesOf(shell.workbench);
    const [source] = steps
      .filter(({ set }) => set !== undefined && parseAddress(set).node === id)
      .flatMap(({ to }) => sourcesOf(to as Json).flatMap(({ node }) => boxes.get(node) ?? []));
    if (!source) return document;
    const right = [...boxes.values()].reduce((most, { x, width }) => Math.max(most, x + width), -Infinity);
    return updateNode(document, id, { position: [right + COLUMN_GAP, source.y] });
  }

  private complete(then: () => void): Promise<void> {
    const { workbench } = this.shell;
    return attempt(this.shell, () => {
      workbench.editDocument((document) =>
        arrange(this.place(completeStep(this.steps[this.index], document, this.start)), workbench.plugin.catalog),
      );
      then();
    });
  }

  override render() {
    const { steps, index } = this;
    const step = steps[index];
    if (!step) return nothing;
    const done = isStepDone(step, this.shell.workbench.document, this.start);
    const main = done
      ? { name: index + 1 < steps.length ? 'Next' : 'Finish', after: () => this.goTo(index + 1) }
      : { name: 'Do it for me', after: () => this.frame() };
    return html`<section aria-label="Tutorial">
      <header>Step ${index + 1} of ${steps.length}
        <div class="progress">${steps.slice(0, 24).map((_, i) => html`<i class=${i <= index ? 'reached' : ''}></i>`)}</div></header>
      <div class="text" aria-live="polite">${richText(step.text)}</div>
      <footer><span role="status">${done && asksForSomething(step) ? '✓ Done' : ''}</span>
        <button ?disabled=${index === 0} @click=${() => this.goTo(index - 1)}>Back</button>
        <button ?disabled=${done} @click=${() => this.goTo(index + 1)}>Skip</button>
        <button class="primary" @click=${() => this.complete(main.after)}>${main.name}</button>
        <button aria-label="Close the tutorial" @click=${() => this.goTo(steps.length)}>${icon('close')}</button></footer>
    </section>`;
  }
}

customElements.define('rg-tutorial', Tutorial);
