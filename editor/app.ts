import { html, LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { emptyDocument } from '../src/graph/document.ts';
import { serializeDocument } from '../src/graph/save.ts';
import './canvas/canvas.ts';
import type { Canvas, SearchRequest } from './canvas/canvas.ts';
import { clamp, followDrag } from './drag.ts';
import { icon } from './icons.ts';
import './inspector/inspector.ts';
import { copySelection, deleteSelection } from './shell/actions.ts';
import { attempt, commandFor, type Shell } from './shell/commands.ts';
import { dialog, rename, renameFields, shortcutList, unsavedQuestion } from './shell/dialogs.ts';
import { EXAMPLES } from './shell/examples.ts';
import { takeFiles, takeText } from './shell/intake.ts';
import './shell/palette.ts';
import type { Palette } from './shell/palette.ts';
import { appStyles } from './shell/styles.ts';
import { toolbar } from './shell/toolbar.ts';
import { Project, type Verdict } from './state/project.ts';
import { Workbench } from './state/workbench.ts';
import { sharedStyles, type Theme, themeStyles } from './theme.ts';
import './viewport/viewport.ts';

const NOTICE_TIME = 8000;

const isTyping = (event: Event) =>
  (event.composedPath()[0] as Element).matches('input:not([type=checkbox], [type=color]), textarea, select');

/** The whole editor. It fills its container, and listens only to events inside itself. */
export class App extends LitElement implements Shell {
  static override properties = {
    theme: { reflect: true },
    src: {},
    writable: { type: Boolean },
    modal: { state: true },
    notice: { state: true },
    failure: { state: true },
  };
  static override styles = [themeStyles, sharedStyles, appStyles];

  theme: Theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  /** The address of a graph to open, in place of the autosaved draft. With `writable`, saving puts the graph there. */
  src: string | undefined;
  writable = false;
  workbench!: Workbench;
  project!: Project;
  private modal: unknown;
  private tutorial: unknown;
  private notice: { level: string; message: string } | undefined;
  private failure: string | undefined;
  private noticeTimer: ReturnType<typeof setTimeout> | undefined;
  /** Where the panes divide, in per cent. */
  private readonly splits = { across: 56, down: 62 };
  private readonly listening = new AbortController();

  get canvas(): Canvas {
    return this.renderRoot.querySelector('rg-canvas') as Canvas;
  }

  get viewport(): Shell['viewport'] {
    return this.renderRoot.querySelector('rg-viewport') as Shell['viewport'];
  }

  override firstUpdated(): void {
    this.start().catch((error) => {
      this.failure = `The editor cannot start: ${error.message}`;
    });
  }

  override updated(): void {
    const element = this.renderRoot.querySelector('dialog');
    if (element && !element.open) element.showModal();
  }

  /** Ends the worker and the listeners on the page. Call it when the editor is removed for good. */
  dispose(): void {
    this.listening.abort();
    this.canvas?.dispose();
    this.workbench?.dispose();
  }

  toggleTheme(): void {
    this.theme = this.theme === 'dark' ? 'light' : 'dark';
  }

  showDialog(name: 'shortcuts' | 'rename'): void {
    const { workbench } = this;
    const [id] = workbench.selection;
    if (name === 'shortcuts') this.ask('Shortcuts', shortcutList());
    else this.ask('Rename', renameFields(workbench, id), (choice, fields) => choice && rename(workbench, id, fields));
  }

  ask(title: string, body: unknown, answered?: (choice: string, fields: FormData) => unknown): void {
    const view = dialog(title, body, (choice, fields) => {
      this.modal = undefined;
      void attempt(this, () => answered?.(choice, fields));
    });
    this.modal = keyed(view, view);
  }

  private async start(): Promise<void> {
    const { src } = this;
    const source = src === undefined ? undefined : await import('./share/source.ts');
    const first = source?.fetchGraph(src ?? '') ?? EXAMPLES.get('fair-points')?.();
    const [workbench, starter] = await Promise.all([Workbench.start(), first]);
    const askToSave = () =>
      new Promise<Verdict>((resolve) =>
        this.ask('Save your changes?', unsavedQuestion, (choice) => resolve((choice || 'cancel') as Verdict)),
      );
    this.workbench = workbench;
    this.project = new Project(workbench, askToSave, () => this.requestUpdate());
    workbench.subscribe((event) => {
      if (event.type === 'notice') this.showNotice(event);
      if (event.type === 'opened' && workbench.document.tutorial)
        void import('./learn/tutorial.ts').then(() => this.teach());
      this.requestUpdate();
    });
    this.requestUpdate();
    await this.updateComplete;
    await this.canvas.updateComplete;
    const put = this.writable ? source?.putGraph.bind(null, src ?? '') : undefined;
    if (source && starter) this.project.startAt(starter, put);
    else await this.project.start(starter ?? emptyDocument());
    this.listen();
    this.toggleAttribute('ready', true);
    if (this.parentNode !== document.body) return;
    this.canvas.focus();
    const openLink = () => location.hash && attempt(this, async () => (await import('./share/link.ts')).openLink(this));
    window.addEventListener('hashchange', openLink, { signal: this.listening.signal });
    await openLink();
  }

  private teach(): void {
    this.tutorial = html`<rg-tutorial .shell=${this}></rg-tutorial>`;
    this.requestUpdate();
  }

  private showNotice(notice?: App['notice']): void {
    clearTimeout(this.noticeTimer);
    this.notice = notice;
    if (notice) this.noticeTimer = setTimeout(() => this.showNotice(), NOTICE_TIME);
  }

  private listen(): void {
    const { signal } = this.listening;
    this.addEventListener('keydown', (event) => this.key(event));
    // The focus falls to the body when its holder is removed or disabled.
    const adopt = (event: KeyboardEvent) => {
      if (event.target !== document.body || this.parentNode !== document.body) return;
      this.canvas.focus();
      this.key(event);
    };
    document.addEventListener('keydown', adopt, { signal });
    // The browser sends these to where the text selection is, which need not be where the focus is.
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, (event) => this.clipboard(event), { signal });
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      this.addEventListener(type, (event) => this.dropFiles(event));
    const leave = (event: Event) => {
      if (!this.project.atRisk) return;
      void this.project.store();
      event.preventDefault();
    };
    window.addEventListener('beforeunload', leave, { signal });
  }

  private key(event: KeyboardEvent): void {
    const command = commandFor(event);
    const target = event.composedPath()[0] as HTMLElement;
    if (!command || event.defaultPrevented || (isTyping(event) && !command.whileTyping)) return;
    // Elsewhere, keys without Ctrl keep their usual work: Tab moves the focus, and arrows scroll.
    const onCanvas = event.key === 'Tab' ? target.matches('.area') : event.composedPath().includes(this.canvas);
    if (!onCanvas && !/^(Escape|Delete|\?)$/.test(event.key) && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    // A field commits its text when it loses the focus.
    if (isTyping(event)) this.canvas.focus();
    if (command.enabled?.(this) !== false) void attempt(this, () => command.run(this));
  }

  private clipboard(event: ClipboardEvent): void {
    const { clipboardData: data, type } = event;
    if (!data || !this.matches(':focus-within') || isTyping(event)) return;
    if (type === 'paste') {
      const [files, text] = [[...data.files], data.getData('text/plain')];
      void attempt(this, () => (text ? takeText(this, text) : takeFiles(this, files)));
    } else if (this.workbench.selection.size > 0 && !getSelection()?.toString()) {
      data.setData('text/plain', serializeDocument(copySelection(this.workbench)));
      if (type === 'cut') deleteSelection(this.workbench);
    } else return;
    event.preventDefault();
  }

  private dropFiles(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.toggleAttribute('dropping', event.type === 'dragover');
    const files = [...event.dataTransfer.files];
    if (event.type === 'drop') void attempt(this, () => takeFiles(this, files));
  }

  private separator(name: 'across' | 'down') {
    const across = name === 'across';
    const set = (value: number) => {
      this.splits[name] = clamp(value, 20, 90);
      this.requestUpdate();
    };
    const drag = (event: PointerEvent) => {
      const start = this.splits[name];
      event.preventDefault();
      followDrag(event, {
        move: (dx, dy) => set(start + 100 * (across ? dx / this.clientWidth : dy / this.clientHeight)),
      });
    };
    const key = ({ key }: KeyboardEvent) =>
      set(this.splits[name] + ({ ArrowLeft: -2, ArrowUp: -2, ArrowRight: 2, ArrowDown: 2 }[key] ?? 0));
    return html`<div class=${name} role="separator" tabindex="0" aria-label="Resize the panes ${name}"
      aria-orientation=${across ? 'vertical' : 'horizontal'} aria-valuenow=${Math.round(this.splits[name])} @pointerdown=${drag} @keydown=${key}></div>`;
  }

  override render() {
    const { workbench, notice, splits } = this;
    const banner = (text: string | undefined) => (text ? html`<p class="banner" role="alert">${text}</p>` : nothing);
    if (!workbench) return banner(this.failure);
    const { failure } = workbench.plugin.engine;
    const search = ({ detail }: CustomEvent<SearchRequest>) =>
      this.renderRoot.querySelector<Palette>('rg-palette')?.open(detail);
    return html`${toolbar(this)}
      ${banner(failure && `Nothing can be computed: ${failure}. You can still edit and save the graph.`)}
      ${banner(this.failure ?? this.project.storageProblem)}
      <main style="--across:${splits.across}%;--down:${splits.down}%">
        <rg-canvas .workbench=${workbench} @search=${search}></rg-canvas>
        ${this.separator('across')}
        <rg-viewport .workbench=${workbench} .theme=${this.theme}></rg-viewport>
        ${this.separator('down')}
        <rg-inspector .workbench=${workbench}></rg-inspector>
      </main>
      <div class="notice" role="status">${
        notice
          ? html`<p class=${notice.level}>${notice.level === 'error' ? icon('warning') : nothing}${notice.message}
              <button aria-label="Dismiss" @click=${() => this.showNotice()}>${icon('close')}</button></p>`
          : nothing
      }</div>
      <rg-palette .workbench=${workbench}></rg-palette>${this.tutorial}${this.modal}`;
  }
}

customElements.define('rg-app', App);
