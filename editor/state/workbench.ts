import { NodeEditor } from 'rete';
import { Palette, type Theme } from '../../src/formats/picture/palette.ts';
import { type AnnotationKey, type Items, sameKeys } from '../../src/graph/annotations.ts';
import { type Connect, workerConnection } from '../../src/graph/channel.ts';
import { type Graph, type GraphDocument, own } from '../../src/graph/document.ts';
import { editGraph, setInput } from '../../src/graph/edits.ts';
import { Engine } from '../../src/graph/engine.ts';
import { pathId, subgraphAt } from '../../src/graph/plan.ts';
import type { NodeReport } from '../../src/graph/protocol.ts';
import type { Json } from '../../src/graph/socket.ts';
import { GraphPlugin } from '../../src/plugin/graph-plugin.ts';
import type { GeometrySchemes } from '../../src/plugin/schemes.ts';
import { createWorker } from './create-worker.ts';
import { History } from './history.ts';

export type WorkbenchEvent =
  /** The document changed, or the subgraph in view did. */
  | { type: 'document' }
  /** Another graph replaced the document. */
  | { type: 'opened' }
  /** New data came in, which the viewport should bring into view. */
  | { type: 'reframe' }
  | { type: 'selection' }
  /** `changed` holds the engine's ids of new or removed reports; it is empty when only progress changed. */
  | { type: 'results'; changed: ReadonlySet<string> }
  | { type: 'notice'; level: 'info' | 'error'; message: string };

export interface EditOptions {
  /** Any object that stands for one drag: edits in a row that share it are one undo step. */
  readonly gesture?: object;
}

interface Snapshot {
  readonly document: GraphDocument;
  readonly path: readonly string[];
}

/** The state that every pane shares: the plugin with its document and results, the selection, and undo. */
export class Workbench {
  readonly editor = new NodeEditor<GeometrySchemes>();
  readonly plugin: GraphPlugin;
  private history = new History<Snapshot>();
  private selected: Items = { nodes: new Set(), annotations: new Set() };
  private palette = new Palette();
  private readonly listeners = new Set<(event: WorkbenchEvent) => void>();

  /** The page learns the node types from the worker, and so loads none of their code itself. */
  static async start(connect: Connect = workerConnection(createWorker)): Promise<Workbench> {
    const engine = new Engine(connect, { values: false, presentations: true });
    return new Workbench(new GraphPlugin({ engine, catalog: await engine.catalog, controls: false }));
  }

  private constructor(plugin: GraphPlugin) {
    this.plugin = plugin;
    this.editor.use(plugin);
    plugin.engine.subscribe((changed) => this.emit({ type: 'results', changed }));
    plugin.addPipe((signal) => {
      if (signal.type === 'connectionrefused') this.notify(signal.data.reason, 'error');
      if (signal.type === 'documentchanged' && signal.data.origin === 'editor') {
        this.history.record({ document: signal.data.previous, path: plugin.path });
        this.changed();
      }
      return signal;
    });
  }

  get document(): GraphDocument {
    return this.plugin.document;
  }

  /** The graph in view: the top level, or the subgraph that was entered. */
  get graph(): Graph {
    return this.plugin.graph;
  }

  /** The selected nodes. */
  get selection(): ReadonlySet<string> {
    return this.selected.nodes;
  }

  /** The selected nodes, frames and notes. */
  get items(): Items {
    return this.selected;
  }

  get hasSelection(): boolean {
    return this.selected.nodes.size + this.selected.annotations.size > 0;
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** The engine's id for a node in view. */
  engineId(id: string): string {
    return pathId(this.plugin.path, id);
  }

  /** The newest report of a node in view. While `isPending`, it answers an earlier edit. */
  report(id: string): NodeReport | undefined {
    return this.plugin.engine.reports.get(this.engineId(id));
  }

  isPending(id: string): boolean {
    return this.plugin.engine.isPending(this.engineId(id));
  }

  /** The colour of a node's geometry; `undefined` while it shows none. */
  colorOf(id: string, theme: Theme): string | undefined {
    const [node, drawings] = [own(this.graph.nodes, id), this.report(id)?.presentation?.drawings];
    return node && !node.hidden && drawings?.length ? this.palette.colorOf(id, node.color, drawings, theme) : undefined;
  }

  /** @returns a function that ends the subscription */
  subscribe(listener: (event: WorkbenchEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  notify(message: string, level: 'info' | 'error' = 'info'): void {
    this.emit({ type: 'notice', level, message });
  }

  reframe(): void {
    this.emit({ type: 'reframe' });
  }

  select(ids: Iterable<string>, annotations: Iterable<AnnotationKey> = []): void {
    this.selected = { nodes: new Set(ids), annotations: new Set(annotations) };
    this.emit({ type: 'selection' });
  }

  /** Replaces the document with another graph, and forgets undo. */
  open(document: GraphDocument): void {
    this.history = new History();
    this.palette = new Palette();
    this.select([]);
    this.show({ document, path: [] });
    this.emit({ type: 'opened' });
  }

  /** An undoable change to the whole document. */
  editDocument(change: (document: GraphDocument) => GraphDocument, { gesture }: EditOptions = {}): void {
    const before = this.snapshot();
    const document = change(before.document);
    if (document === before.document) return;
    this.history.record(before, gesture);
    this.show({ ...before, document });
  }

  /** An undoable change to the graph in view. */
  edit(change: (graph: Graph) => Graph, options?: EditOptions): void {
    this.editDocument((document) => editGraph(document, subgraphAt(document, this.plugin.path), change), options);
  }

  setInput(id: string, input: string, value: Json | undefined, options?: EditOptions): void {
    this.edit((graph) => setInput(graph, id, input, value), options);
  }

  /** Shows the subgraph that these subgraph nodes lead to; none for the top level. */
  enter(path: readonly string[]): void {
    this.select([]);
    this.show({ document: this.document, path });
  }

  undo(): void {
    this.show(this.history.undo(this.snapshot()));
  }

  redo(): void {
    this.show(this.history.redo(this.snapshot()));
  }

  dispose(): void {
    this.listeners.clear();
    this.plugin.destroy();
  }

  private snapshot(): Snapshot {
    return { document: this.document, path: this.plugin.path };
  }

  private show(snapshot: Snapshot | undefined): void {
    if (!snapshot) return;
    const before = this.graph;
    void this.plugin.setDocument(snapshot.document, snapshot.path);
    if (!sameKeys(before, this.graph)) this.selected = { ...this.selected, annotations: new Set() };
    this.changed();
  }

  private changed(): void {
    const { nodes } = this.graph;
    const exists = (id: string) => Object.hasOwn(nodes, id);
    const remaining = [...this.selection].filter(exists);
    if (remaining.length < this.selection.size) this.select(remaining, this.selected.annotations);
    this.palette.keepOnly(exists);
    this.emit({ type: 'document' });
  }

  private emit(event: WorkbenchEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
