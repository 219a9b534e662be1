import { html, LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { emptyDocument } from '../src/graph/document.ts';
import './canvas/canvas.ts';
import type { Canvas, MenuRequest, SearchRequest } from './canvas/canvas.ts';
import './inspector/inspector.ts';
import { welcome } from './learn/welcome.ts';
import { attempt, type Shell } from './shell/commands.ts';
import { contextCommands } from './shell/context-menu.ts';
import { dialog, rename, renameFields, shortcutList, unsavedQuestion } from './shell/dialogs.ts';
import { EXAMPLES } from './shell/examples.ts';
import { menuView, placeMenu } from './shell/menu.ts';
import { Notices } from './shell/notices.ts';
import { listenToPage } from './shell/page-events.ts';
import { Panes } from './shell/panes.ts';
import { recall, remember } from './state/preferences.ts';
import './shell/palette.ts';
import type { Palette } from './shell/palette.ts';
import { appStyles } from './shell/styles.ts';
import { toolbar } from './shell/toolbar.ts';
import { Project, type Verdict } from './state/project.ts';
import { Workbench } from './state/workbench.ts';
import { sharedStyles, type Theme, themeStyles } from './theme.ts';
import './viewport/viewport.ts';

function preferredTheme(): Theme {
  const chosen = recall('theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  return chosen === 'dark' ? 'dark' : 'light';
}

/** The whole editor. It fills its container, and listens only to events inside itself. */
export class App extends LitElement implements Shell {
  static override properties = {
    theme: { reflect: true },
    src: {},
    writable: { type: Boolean },
    modal: { state: true },
    contextMenu: { state: true },
    failure: { state: true },
  };
  static override styles = [themeStyles, sharedStyles, appStyles];

  theme = preferredTheme();
  /** The address of a graph to open, in place of the autosaved draft. With `writable`, saving puts the graph there. */
  src: string | undefined;
  writable = false;
  workbench!: Workbench;
  project!: Project;
  readonly panes = new Panes(() => {
    this.requestUpdate();
    return this.updateComplete;
  });
  private modal: unknown;
  private tutorial: unknown;
  private contextMenu: unknown;
  private failure: string | undefined;
  private readonly notices = new Notices(() => this.requestUpdate());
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
    if (this.workbench && this.parentNode === document.body)
      document.title = `${this.workbench.document.title ?? 'Untitled'} – Rete Geometry`;
  }

  /** Ends the worker and the listeners on the page. Call it when the editor is removed for good. */
  dispose(): void {
    this.listening.abort();
    this.canvas?.dispose();
    this.workbench?.dispose();
  }

  toggleTheme(): void {
    this.theme = this.theme === 'dark' ? 'light' : 'dark';
    remember('theme', this.theme);
  }

  showDialog(name: 'shortcuts' | 'rename'): void {
    const { workbench } = this;
    const [id] = workbench.selection;
    if (name === 'shortcuts') this.ask('Shortcuts', shortcutList());
    else this.ask('Rename', renameFields(workbench, id), (choice, fields) => choice && rename(workbench, id, fields));
  }

  ask(title: string, body: unknown, answered?: (choice: string, fields: FormData) => unknown): void {
    const view = dialog(title, body, (choice, fields) => {
      // A dialog says that it closed a moment afterwards, when the next one may be up already.
      if (this.modal === modal) this.modal = undefined;
      void attempt(this, () => answered?.(choice, fields));
    });
    const modal = keyed(view, view);
    this.modal = modal;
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
      if (event.type === 'notice') this.notices.show(event);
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
    listenToPage(this, this.listening.signal);
    this.toggleAttribute('ready', true);
    const standalone = this.parentNode === document.body;
    if (standalone) this.canvas.focus();
    // A link that was shared from an embedded editor leads to the embedding page, whose first editor opens it.
    else if ((this.getRootNode() as ShadowRoot).host !== document.querySelector('rete-geometry:not([viewer])')) return;
    const openLink = () => location.hash && attempt(this, async () => (await import('./share/link.ts')).openLink(this));
    window.addEventListener('hashchange', openLink, { signal: this.listening.signal });
    if (location.hash) await openLink();
    else if (standalone) await welcome(this).catch(() => undefined);
  }

  private teach(): void {
    this.tutorial = html`<rg-tutorial .shell=${this}></rg-tutorial>`;
    this.requestUpdate();
  }

  private async openMenu(request: MenuRequest): Promise<void> {
    this.contextMenu = menuView(this, 'Actions', contextCommands(this, request), request.at);
    await this.updateComplete;
    const menu = this.renderRoot.querySelector('#Actions') as HTMLElement;
    if (!menu.matches(':popover-open')) menu.showPopover();
    placeMenu(menu, request.screen);
  }

  override render() {
    const { workbench, theme } = this;
    const banner = (text: string | undefined) => (text ? html`<p class="banner" role="alert">${text}</p>` : nothing);
    if (!workbench) return banner(this.failure);
    const { failure } = workbench.plugin.engine;
    const search = ({ detail }: CustomEvent<SearchRequest>) =>
      this.renderRoot.querySelector<Palette>('rg-palette')?.open(detail);
    return html`${toolbar(this)}
      ${banner(failure && `Nothing can be computed: ${failure}. You can still edit and save the graph.`)}
      ${banner(this.failure ?? this.project.storageProblem)}
      ${this.tutorial}
      ${this.panes.render(
        html`<rg-canvas .workbench=${workbench} .theme=${theme} @search=${search}
          @menu=${({ detail }: CustomEvent<MenuRequest>) => this.openMenu(detail)}></rg-canvas>`,
        html`<rg-viewport .workbench=${workbench} .theme=${theme}></rg-viewport>`,
        html`<rg-inspector .workbench=${workbench} .theme=${theme}></rg-inspector>`,
      )}
      ${this.notices.render()}${this.contextMenu}
      <rg-palette .shell=${this}></rg-palette>${this.modal}`;
  }
}

customElements.define('rg-app', App);
