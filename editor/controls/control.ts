import { css, html, LitElement, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { InputInfo } from '../../src/graph/catalog.ts';
import { formatAddress, isWire, own, sourcesOf } from '../../src/graph/document.ts';
import { editGraph, setInput } from '../../src/graph/edits.ts';
import { subgraphAt } from '../../src/graph/plan.ts';
import type { Json } from '../../src/graph/socket.ts';
import { chooseFiles } from '../download.ts';
import { stopPropagation } from '../drag.ts';
import { icon } from '../icons.ts';
import { carryFile } from '../state/data-files.ts';
import type { Workbench } from '../state/workbench.ts';
import { sharedStyles } from '../theme.ts';
import { literalText, parseLiteralText, summarize } from './literal-text.ts';
import { type NumberField, numberField } from './number-field.ts';

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((entry) => typeof entry === 'number');

/** Edits one input of a node in view, with the control that suits its type. */
export class Control extends LitElement {
  static override properties = {
    workbench: { attribute: false },
    nodeId: { attribute: false },
    input: { attribute: false },
    editing: { state: true },
    problem: { state: true },
  };

  static override styles = [
    sharedStyles,
    css`
      :host { display: flex; align-items: center; gap: 2px; min-width: 0; }
      :host > input, :host > select, .literal { flex: 1; width: 0; height: 20px; min-height: 0; text-overflow: ellipsis; }
      input::placeholder { color: var(--rg-muted); }
      .number { padding: 0 3px; text-align: center; cursor: ew-resize; touch-action: none; font-variant-numeric: tabular-nums;
        background: linear-gradient(90deg, color-mix(in srgb, var(--rg-accent) 28%, var(--rg-field)) var(--fill, 0%), var(--rg-field) 0); }
      .number:focus { cursor: text; }
      :host > input[type='checkbox'] { flex: none; width: 14px; margin: 0 0 0 auto; accent-color: var(--rg-accent); }
      .rest { margin-left: -2px; outline: 0; }
      select { padding: 0 2px; }
      input[type='color'] { padding: 0 2px; cursor: pointer; }
      .literal { display: block; overflow: hidden; border-radius: 4px; background: var(--rg-field); }
      .small { min-height: 20px; padding: 0 2px; color: var(--rg-muted); }
      .wired { color: var(--rg-muted); overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      textarea { display: block; width: min(420px, 80vw); height: 260px; padding: 8px; font-family: var(--rg-mono); }
      p { max-width: 420px; margin: 0 0 8px; color: var(--rg-muted); white-space: normal; }
      p[role='alert'] { margin: 8px 0 0; color: var(--rg-error); }
    `,
  ];

  workbench!: Workbench;
  nodeId = '';
  input = '';
  private editing = false;
  private problem = '';
  /** One use of the colour picker is one undo step. */
  private picking = {};
  private shownRecord: unknown;
  private unsubscribe: (() => void) | undefined;

  constructor() {
    super();
    this.addEventListener('dblclick', stopPropagation);
    this.addEventListener('pointerdown', (event) => event.button === 0 && event.stopPropagation());
    this.addEventListener('keydown', (event) => {
      const field = event.composedPath()[0];
      const typed = field instanceof HTMLInputElement && field.type === 'text';
      if (typed && event.key === 'Escape' && !field.matches('.number'))
        field.value = String(this.valueOfInput(this.input) ?? '');
      if (typed && event.key === 'Enter')
        this.renderRoot.querySelector<HTMLElement>('.rest')?.focus({ preventScroll: true });
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
    this.unsubscribe = undefined;
  }

  override updated(): void {
    if (!this.isConnected) return;
    this.unsubscribe ??= this.workbench.subscribe(({ type }) => {
      if (type === 'document' && this.record !== this.shownRecord) this.requestUpdate();
    });
    const dialog = this.renderRoot.querySelector('dialog');
    if (dialog && !dialog.open) dialog.showModal();
  }

  private get record() {
    return own(this.workbench.graph.nodes, this.nodeId);
  }

  private port(name: string): InputInfo | undefined {
    return own(this.workbench.plugin.catalog.node(this.record?.type ?? '')?.inputs, name);
  }

  private valueOfInput(name: string): Json | undefined {
    return own(this.record?.inputs, name) ?? this.port(name)?.default;
  }

  private readonly set = (value: Json | undefined, gesture?: object): void => {
    if (this.record && value !== own(this.record.inputs, this.input))
      this.workbench.setInput(this.nodeId, this.input, value, { gesture });
    this.requestUpdate();
  };

  /** After Enter the focus rests beside the field, where shortcuts work again and Tab goes on to the next one. */
  override render() {
    return html`${this.control()}<span class="rest" tabindex="-1"></span>${this.editing ? this.literalEditor() : nothing}`;
  }

  private control() {
    this.shownRecord = this.record;
    if (!this.record) return nothing;
    const port = this.port(this.input) ?? { type: 'any' };
    const value = this.valueOfInput(this.input);
    const label = this.input;
    if (isWire(value)) return html`<span class="wired">← ${sourcesOf(value).map(formatAddress).join(', ')}</span>`;
    const typed = (event: Event) => this.set((event.target as HTMLInputElement).value || undefined);
    const is = (kind: string) => value === undefined || typeof value === kind;
    const { type, choices } = port;

    if (type === 'number' && is('number')) return this.number(port, value as number | undefined);
    if ((type === 'point' || type === 'vector') && isNumbers(value) && value.length <= 3 && value.length > 0)
      return this.coordinates(value);
    if (type === 'boolean' && is('boolean') && port.default === undefined) {
      const states = [
        ['auto', undefined],
        ['yes', true],
        ['no', false],
      ] as const;
      const chosen = ({ target }: Event) => this.set(states[(target as HTMLSelectElement).selectedIndex][1]);
      return html`<select aria-label=${label} @change=${chosen}>
        ${states.map(([text, state]) => html`<option .selected=${live(state === value)}>${text}</option>`)}
      </select>`;
    }
    if (type === 'boolean' && is('boolean'))
      return html`<input type="checkbox" aria-label=${label} .checked=${live(value === true)} @change=${() => this.set(!value)} />`;
    if (choices && is('string')) {
      const options = new Set([...(port.default === undefined ? [''] : []), ...choices, String(value ?? '')]);
      return html`<select aria-label=${label} @change=${typed}>
        ${[...options].map((text) => html`<option value=${text} .selected=${live(text === (value ?? ''))}>${text || 'auto'}</option>`)}
      </select>`;
    }
    if (type === 'color' && is('string'))
      return html`<input type="color" aria-label=${label} .value=${String(value ?? '#808080')}
        @input=${({ target }: Event) => this.set((target as HTMLInputElement).value, this.picking)}
        @change=${() => {
          this.picking = {};
        }} />`;
    if ((type === 'text' || type === 'file') && is('string')) {
      const choose = html`<button class="small" aria-label="Choose a file" @click=${this.chooseFile}>${icon('folder')}</button>`;
      return html`<input aria-label=${label} spellcheck="false" autocapitalize="off" title=${value ?? nothing} .value=${live(value ?? '')} @change=${typed} />
        ${type === 'file' ? choose : nothing}`;
    }
    return html`<button class="literal" aria-label="Edit ${label}" @click=${() => this.edit(true)}>${summarize(value, type)}</button>`;
  }

  private field(field: Omit<NumberField, 'refuse'>) {
    return numberField({ ...field, refuse: (text) => this.workbench.notify(`"${text}" is not a number`, 'error') });
  }

  private number({ slider, integer, min, max, positive }: InputInfo, value: number | undefined) {
    const ends = slider?.map((end) => (typeof end === 'string' ? this.valueOfInput(end) : end));
    const ownStep = typeof slider?.[0] === 'string' ? this.valueOfInput('step') : undefined;
    return this.field({
      label: this.input,
      value,
      range: isNumbers(ends) && ends[0] !== ends[1] ? [ends[0], ends[1]] : undefined,
      step: typeof ownStep === 'number' && ownStep > 0 ? ownStep : integer ? 1 : undefined,
      min: min ?? (positive ? (integer ? 1 : Math.min(value ?? 1, 1) / 1000) : undefined),
      max,
      change: this.set,
    });
  }

  /** A planar point shows an empty z: typing one lifts it into space, and clearing it brings it back. */
  private coordinates(point: readonly number[]) {
    return ['x', 'y', 'z'].map((axis, index) =>
      this.field({
        label: `${this.input} ${axis}`,
        value: point[index],
        placeholder: axis,
        room: this.closest('.node') ? 5 : 8,
        change: (value, gesture) => {
          const next = [point[0], point[1] ?? 0, ...point.slice(2)];
          next[index] = value ?? 0;
          this.set(value === undefined && index === 2 ? next.slice(0, 2) : next, gesture);
        },
      }),
    );
  }

  private async chooseFile(): Promise<void> {
    const { workbench, nodeId, input } = this;
    const [file] = await chooseFiles();
    const bytes = file && new Uint8Array(await file.arrayBuffer());
    if (!bytes || !this.record) return;
    workbench.editDocument((before) => {
      const { document, name } = carryFile(before, file.name, bytes);
      return editGraph(document, subgraphAt(document, workbench.plugin.path), (graph) =>
        setInput(graph, nodeId, input, name),
      );
    });
  }

  /** Opens or closes the dialog in which any value, a list too, is typed as text. */
  edit(editing: boolean): void {
    this.editing = editing;
    this.problem = '';
  }

  private literalEditor() {
    const [type, value] = [this.port(this.input)?.type ?? 'any', this.valueOfInput(this.input)];
    const apply = () => {
      try {
        this.set(parseLiteralText(this.renderRoot.querySelector('textarea')?.value ?? '', type));
        this.edit(false);
      } catch (error) {
        this.problem = (error as Error).message;
      }
    };
    return html`<dialog aria-label="Edit ${this.input}" @close=${() => this.edit(false)} @keydown=${stopPropagation} @wheel=${stopPropagation} @pointerdown=${stopPropagation} @contextmenu=${stopPropagation}>
      <h2>${this.input}</h2>
      <p>In JSON, ${this.workbench.plugin.catalog.socket(type).expects}, or a list of such. Rows of numbers will do too. Leave it empty for the default.</p>
      <textarea aria-label=${this.input} spellcheck="false" .value=${literalText(value)}></textarea>
      ${this.problem ? html`<p role="alert">${this.problem}</p>` : nothing}
      <footer><button @click=${() => this.edit(false)}>Cancel</button><button class="primary" @click=${apply}>Apply</button></footer>
    </dialog>`;
  }
}

customElements.define('rg-control', Control);
