import { FORMAT_VERSION, type GraphDocument } from '../../src/graph/document.ts';
import { arrangeDocument } from '../canvas/arrange.ts';
import { download } from '../download.ts';
import { fileStem } from '../share/file-name.ts';
import { Autosave } from './autosave.ts';
import type { Workbench } from './workbench.ts';

export type Verdict = 'save' | 'discard' | 'cancel';

const AUTOSAVE_DELAY = 250;

/** The document as a file: opening, saving and autosave, without ever losing work unasked. */
export class Project {
  /** Why autosave is not working, while that is so. */
  storageProblem: string | undefined;
  private readonly workbench: Workbench;
  private readonly ask: () => Promise<Verdict>;
  private readonly changed: () => void;
  private readonly autosave = new Autosave();
  private autosaving = true;
  private put: ((text: string) => Promise<void>) | undefined;
  private starter: GraphDocument | undefined;
  private saved: GraphDocument | undefined;
  private stored: GraphDocument | undefined;
  private fileName: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(workbench: Workbench, ask: () => Promise<Verdict>, changed: () => void) {
    this.workbench = workbench;
    this.ask = ask;
    this.changed = changed;
  }

  get unsaved(): boolean {
    return this.workbench.document !== this.saved;
  }

  /** Whether closing the page now would lose work. */
  get atRisk(): boolean {
    return this.unsaved && this.workbench.document !== this.stored;
  }

  /** Whether the example that the editor opens on is still there, as it came. */
  get untouched(): boolean {
    return this.workbench.document === this.starter;
  }

  /** Opens the autosaved draft, or else the given graph. */
  async start(starter: GraphDocument): Promise<void> {
    const draft = await this.autosave.restore().catch(() => undefined);
    this.show(draft?.document ?? starter, draft?.fileName);
    if (!draft) this.starter = this.workbench.document;
    if (draft?.unsaved) {
      this.saved = undefined;
      this.stored = this.workbench.document;
      this.workbench.notify('Your unsaved graph is back as you left it.');
    }
    this.workbench.subscribe(({ type }) => {
      if (type === 'document') this.timer ??= setTimeout(() => this.store(), AUTOSAVE_DELAY);
    });
  }

  /** Opens a graph that lives at an address, with no autosave. `put` saves it there, instead of downloading it. */
  startAt(document: GraphDocument, put?: (text: string) => Promise<void>): void {
    this.autosaving = false;
    this.show(document, undefined);
    this.put = put;
  }

  /** The one way to open another graph: it asks first about unsaved work. @returns whether it was opened */
  async open(document: GraphDocument, fileName?: string): Promise<boolean> {
    const verdict = this.unsaved ? await this.ask() : 'discard';
    if (verdict === 'cancel') return false;
    if (verdict === 'save') await this.save();
    this.show(document, fileName);
    return true;
  }

  async save(): Promise<void> {
    const { document, plugin } = this.workbench;
    if (this.put) await this.put(plugin.export());
    else download(this.fileName ?? `${fileStem(document)}.graph.json`, plugin.export());
    this.saved = document;
    this.changed();
    void this.store();
  }

  async store(): Promise<void> {
    if (!this.autosaving) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    const { document } = this.workbench;
    try {
      await this.autosave.write({ document, unsaved: this.unsaved, fileName: this.fileName });
      this.stored = document;
      this.storageProblem = undefined;
    } catch (error) {
      const { name, message } = error as Error;
      const cause = name === 'QuotaExceededError' ? "the browser's storage is full" : message;
      this.storageProblem = `Autosave failed: ${cause}. Save the graph to a file to keep it.`;
    }
    this.changed();
  }

  private show(document: GraphDocument, fileName: string | undefined): void {
    const { workbench } = this;
    this.saved = arrangeDocument(document, workbench.plugin.catalog);
    this.fileName = fileName;
    // Another graph must not overwrite the file that is being served.
    this.put = undefined;
    workbench.open(this.saved);
    if (document.version > FORMAT_VERSION)
      workbench.notify(
        `This file has format version ${document.version}, newer than this editor's ${FORMAT_VERSION}. What is not understood is kept when you save.`,
        'error',
      );
  }
}
