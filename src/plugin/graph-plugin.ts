import { NodeEditor, type Root, Scope } from 'rete';
import type { Catalog, NodeInfo } from '../graph/catalog.ts';
import { type Edge, emptyDocument, type Graph, type GraphDocument, type GraphNode, own } from '../graph/document.ts';
import { connect, disconnect, editGraph, freshId, freshKey, putNode, removeNodes, setInput } from '../graph/edits.ts';
import type { Engine } from '../graph/engine.ts';
import { embedFile } from '../graph/files.ts';
import { loadDocument, parseDocument } from '../graph/load.ts';
import { graphAt, pathId, subgraphAt } from '../graph/plan.ts';
import type { NodeReport } from '../graph/protocol.ts';
import { serializeDocument } from '../graph/save.ts';
import type { Json } from '../graph/socket.ts';
import { refusal } from '../graph/wiring.ts';
import { edgeOf, Mirror } from './mirror.ts';
import { GeometryNode, type GeometrySchemes, GeometrySocket } from './schemes.ts';
import type { GeometrySignal } from './signals.ts';

export interface GraphPluginOptions {
  readonly engine: Engine;
  readonly catalog: Catalog;
  /** Give inputs the text fields that Rete's classic presets render. Default: true. */
  readonly controls?: boolean;
}

/**
 * Ties a Rete editor to a graph document and an engine. An edit through Rete changes the document, a new document
 * changes what Rete holds, and either recomputes what lies downstream. It brings no node types of its own.
 */
export class GraphPlugin<Schemes extends GeometrySchemes = GeometrySchemes> extends Scope<
  GeometrySignal,
  [Root<Schemes>]
> {
  readonly engine: Engine;
  private readonly types: Catalog;
  private readonly controls: boolean;
  private readonly sockets = new Map<string, GeometrySocket>();
  private readonly issued = new Set<string>();
  private readonly unannounced = new Set<string>();
  private current = emptyDocument();
  private entered: readonly string[] = [];
  private mirror: Mirror | undefined;
  private reflection = Promise.resolve();
  private reflecting = false;
  private signals: Promise<unknown> = Promise.resolve();

  constructor({ engine, catalog, controls = true }: GraphPluginOptions) {
    super('geometry');
    this.engine = engine;
    this.types = catalog;
    this.controls = controls;
    engine.subscribe((changed) => this.announceResults(changed));
  }

  /** @throws Error unless the parent is a `NodeEditor` */
  override setParent(scope: Scope<Root<Schemes>, []>): void {
    super.setParent(scope);
    const editor = this.parentScope<NodeEditor<GeometrySchemes>>(NodeEditor);
    const mirror = new Mirror(editor, (id, record, info) => this.makeNode(id, record, info));
    this.mirror = mirror;
    this.addPipe(async (signal) => ((await this.follow(signal as Root<GeometrySchemes>, mirror)) ? signal : undefined));
    void this.reflect();
  }

  get document(): GraphDocument {
    return this.current;
  }

  /** The node types, those of the document's subgraphs included. */
  get catalog(): Catalog {
    return this.types.forDocument(this.current);
  }

  /** The subgraph nodes that lead to the graph in view; empty at the top level. */
  get path(): readonly string[] {
    return this.entered;
  }

  /** The graph in view. */
  get graph(): Graph {
    return graphAt(this.current, this.entered) ?? this.current;
  }

  /** The Rete node for a node of the graph in view. */
  node(id: string): GeometryNode | undefined {
    return this.mirror?.nodes.get(id);
  }

  /** The result of a node in view; `undefined` until there is one that answers the current document. */
  result(id: string): NodeReport | undefined {
    const key = pathId(this.entered, id);
    return this.engine.isPending(key) ? undefined : this.engine.reports.get(key);
  }

  /**
   * A node to pass to `editor.addNode`.
   * @throws Error for an unknown type
   */
  createNode(type: string, { id, ...fields }: Partial<GraphNode> & { id?: string } = {}): GeometryNode {
    const info = this.catalog.node(type);
    if (!info) throw new Error(`unknown node type "${type}"`);
    const taken = (key: string) => this.issued.has(key) || Object.hasOwn(this.graph.nodes, key);
    const key = id ?? freshKey(taken, freshId(this.graph, type));
    this.issued.add(key);
    return this.makeNode(key, { ...fields, type }, info);
  }

  /** Why a wire would be vetoed; `undefined` when it would not. */
  refusal(edge: Edge): string | undefined {
    return refusal(this.graph, this.catalog, edge);
  }

  /** Replaces the document at once, and resolves when Rete shows it. `path` enters or leaves subgraphs. */
  setDocument(document: GraphDocument, path: readonly string[] = this.entered): Promise<void> {
    return this.commit(document, 'program', path);
  }

  /** Applies an edit to the graph in view. */
  edit(change: (graph: Graph) => Graph): Promise<void> {
    return this.setDocument(this.edited(change));
  }

  /** Sets an input to a literal in its JSON form; `undefined` restores the default. */
  setInput(id: string, input: string, value: Json | undefined): Promise<void> {
    return this.edit((graph) => setInput(graph, id, input, value));
  }

  /** Puts a data file inside the graph, for file nodes to read by that name. */
  addFile(name: string, bytes: Uint8Array): Promise<void> {
    return this.setDocument(embedFile(this.current, name, bytes));
  }

  /**
   * Opens a graph file, given as text, bytes or parsed JSON.
   * @throws GraphFileError, and then the present graph stays
   */
  async import(file: string | Uint8Array | object): Promise<void> {
    await this.setDocument(
      typeof file === 'string' || file instanceof Uint8Array ? parseDocument(file) : loadDocument(file),
      [],
    );
  }

  /** The text of the graph file. */
  export(): string {
    return serializeDocument(this.current);
  }

  /** Resolves when Rete shows the document, every result answers it, and the signals for them are out. */
  async settled(): Promise<void> {
    await this.reflection;
    await this.engine.settled();
    await this.signals;
  }

  /** Ends the computation and its worker. */
  destroy(): void {
    this.engine.dispose();
  }

  private makeNode(id: string, record: GraphNode, info: NodeInfo): GeometryNode {
    const socket = (type: string) => {
      const known = this.sockets.get(type) ?? new GeometrySocket(this.types.socket(type));
      this.sockets.set(type, known);
      return known;
    };
    const onEdit = (input: string, value: Json | undefined) =>
      this.commit(
        this.edited((graph) => setInput(graph, id, input, value)),
        'editor',
      );
    return new GeometryNode({ id, record, info, socket, onEdit: this.controls ? onEdit : undefined });
  }

  private edited(change: (graph: Graph) => Graph): GraphDocument {
    return editGraph(this.current, subgraphAt(this.current, this.entered), change);
  }

  private commit(document: GraphDocument, origin: 'editor' | 'program', path = this.entered): Promise<void> {
    const previous = this.current;
    if (document === previous && path === this.entered) return this.reflection;
    this.current = document;
    this.entered = path;
    while (!graphAt(document, this.entered)) this.entered = this.entered.slice(0, -1);
    if (document !== previous) this.announce({ type: 'documentchanged', data: { document, previous, origin } });
    this.engine.update(document, this.entered);
    return this.reflect();
  }

  private reflect(): Promise<void> {
    const done = this.reflection.then(async () => {
      this.reflecting = true;
      try {
        const nodes = await this.mirror?.reflect(this.graph, this.catalog);
        if (nodes) await this.emit({ type: 'viewupdated', data: { nodes } });
      } finally {
        this.reflecting = false;
      }
    });
    this.reflection = done.catch(() => undefined);
    return done;
  }

  /** Emits signals in order. A listener that throws does not silence the later ones. */
  private announce(signal: GeometrySignal, stillTrue = () => true): void {
    this.signals = this.signals.then(() => (stillTrue() ? this.emit(signal) : undefined)).catch(console.error);
  }

  private announceResults(changed: ReadonlySet<string>): void {
    const { engine, unannounced } = this;
    for (const id of changed) unannounced.add(id);
    for (const id of unannounced) {
      if (engine.isPending(id)) continue;
      unannounced.delete(id);
      const result = engine.reports.get(id);
      if (!result) continue;
      this.announce({ type: 'noderesult', data: { id, result } }, () => {
        // An edit may come between here and the signal's turn. The result then waits to be confirmed or replaced.
        if (engine.isPending(id)) unannounced.add(id);
        return !engine.isPending(id) && engine.reports.get(id) === result;
      });
    }
    if (engine.idle) this.announce({ type: 'settled' }, () => engine.idle);
  }

  /** Turns a signal of the editor into an edit. @returns false to veto it */
  private async follow(signal: Root<GeometrySchemes>, mirror: Mirror): Promise<boolean> {
    const apply = async (change: (graph: Graph) => Graph) => {
      const done = this.commit(this.edited(change), 'editor');
      // Waiting from inside a reflection would be waiting for oneself.
      if (!this.reflecting) await done;
    };
    if (signal.type === 'nodecreated' || signal.type === 'noderemoved') {
      const node = signal.data;
      if (!(node instanceof GeometryNode)) return true;
      const added = signal.type === 'nodecreated';
      mirror.track(node, added);
      this.issued.delete(node.id);
      if (!mirror.isOwnWork(node))
        await apply((graph) => (added ? putNode(graph, node.id, node.record) : removeNodes(graph, [node.id])));
    } else if (
      signal.type === 'connectioncreate' ||
      signal.type === 'connectioncreated' ||
      signal.type === 'connectionremoved'
    ) {
      const edge = edgeOf(signal.data);
      const [source, target] = [mirror.nodes.get(edge.from.node), mirror.nodes.get(edge.to.node)];
      const byUser = !mirror.isOwnWork(signal.data);
      if (signal.type === 'connectioncreate') {
        if (!byUser || (!source && !target)) return true;
        const foreign = source && target ? undefined : 'a geometry node can only be wired to another one';
        const reason = foreign ?? (mirror.hasConnection(edge) ? 'that wire is there already' : this.refusal(edge));
        if (reason) await this.emit({ type: 'connectionrefused', data: { edge, reason } });
        return !reason;
      }
      const added = signal.type === 'connectioncreated';
      if (added ? !target : !mirror.hasConnection(edge)) return true;
      mirror.track(signal.data, added);
      const append = own(target?.info.inputs, edge.to.port)?.list;
      if (byUser) await apply((graph) => (added ? connect(graph, edge, { append }) : disconnect(graph, edge)));
    }
    return true;
  }
}
