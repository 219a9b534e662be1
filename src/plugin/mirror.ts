import { ClassicPreset, type NodeEditor } from 'rete';
import type { Catalog, NodeInfo } from '../graph/catalog.ts';
import { type Edge, edgesOf, type Graph, type GraphNode, isWire } from '../graph/document.ts';
import { sameData } from '../graph/value.ts';
import { type GeometryConnection, GeometryNode, type GeometrySchemes } from './schemes.ts';

export function edgeOf({ source, sourceOutput, target, targetInput }: GeometryConnection): Edge {
  return { from: { node: source, port: String(sourceOutput) }, to: { node: target, port: String(targetInput) } };
}

const edgeKey = ({ from, to }: Edge) => JSON.stringify([from.node, from.port, to.node, to.port]);

/** Ports for a node of unknown type, so that its values and wires stay in sight. */
export function placeholderInfo({ type, inputs = {} }: GraphNode, outputs: readonly string[]): NodeInfo {
  const ports = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, { type: 'any' }]));
  const help = 'This node type is not known here. The node is kept as it is, and saved with the graph.';
  return { type, title: type, help, inputs: ports(Object.keys(inputs)), outputs: ports(outputs) };
}

/** Whether two versions of a node may differ in their wires. */
function rewired(a: GraphNode, b: GraphNode): boolean {
  const wires = ({ inputs = {} }: GraphNode) => Object.entries(inputs).filter(([, input]) => isWire(input));
  return a.inputs !== b.inputs && !sameData(wires(a), wires(b));
}

/** Keeps the nodes and connections of a Rete editor like those of a graph, with as few changes as it can. */
export class Mirror {
  readonly nodes = new Map<string, GeometryNode>();
  private readonly connections = new Map<string, GeometryConnection>();
  /** What this class is adding or removing just now, as opposed to the user. */
  private readonly inHand = new Set<object>();
  private readonly editor: NodeEditor<GeometrySchemes>;
  private readonly create: (id: string, record: GraphNode, info: NodeInfo) => GeometryNode;
  /** Whether the editor's nodes or connections changed since the connections were last compared. */
  private disturbed = true;

  constructor(editor: NodeEditor<GeometrySchemes>, create: Mirror['create']) {
    this.editor = editor;
    this.create = create;
  }

  isOwnWork(item: object): boolean {
    return this.inHand.has(item);
  }

  /** Notes that the editor gained or lost a node or a connection, by whoever's doing. */
  track(item: GeometryNode | GeometryConnection, present: boolean): void {
    this.disturbed = true;
    if (item instanceof GeometryNode) {
      if (present) this.nodes.set(item.id, item);
      else this.nodes.delete(item.id);
    } else if (present) this.connections.set(edgeKey(edgeOf(item)), item);
    else this.connections.delete(edgeKey(edgeOf(item)));
  }

  hasConnection(edge: Edge): boolean {
    return this.connections.has(edgeKey(edge));
  }

  private async own(item: object, change: () => Promise<unknown>): Promise<void> {
    this.inHand.add(item);
    try {
      await change();
    } finally {
      this.inHand.delete(item);
    }
  }

  /** @returns the nodes that were added or whose record changed */
  async reflect(graph: Graph, catalog: Catalog): Promise<GeometryNode[]> {
    const { editor } = this;
    const infos = this.describe(graph, catalog);
    const stale = new Set<string>();
    const touched: GeometryNode[] = [];
    for (const [id, node] of this.nodes) {
      if (!sameData(infos.get(id), node.info)) stale.add(id);
      else if (graph.nodes[id] !== node.record) {
        this.disturbed ||= rewired(graph.nodes[id], node.record);
        node.show(graph.nodes[id]);
        touched.push(node);
      }
    }
    if (!this.disturbed && stale.size === 0 && infos.size === this.nodes.size) return touched;

    const drawable = ({ from, to }: Edge) =>
      Object.hasOwn(infos.get(from.node)?.outputs ?? {}, from.port) &&
      Object.hasOwn(infos.get(to.node)?.inputs ?? {}, to.port);
    const wanted = new Map(edgesOf(graph).flatMap((edge) => (drawable(edge) ? [[edgeKey(edge), edge] as const] : [])));
    for (const [key, connection] of this.connections) {
      if (wanted.has(key) && !stale.has(connection.source) && !stale.has(connection.target)) continue;
      await this.own(connection, () => editor.removeConnection(connection.id));
    }
    for (const [id, node] of this.nodes) if (stale.has(id)) await this.own(node, () => editor.removeNode(id));
    for (const [id, info] of infos) {
      if (this.nodes.has(id)) continue;
      const node = this.create(id, graph.nodes[id], info);
      await this.own(node, () => editor.addNode(node));
      touched.push(node);
    }
    for (const [key, { from, to }] of wanted) {
      const [source, target]: (ClassicPreset.Node | undefined)[] = [this.nodes.get(from.node), this.nodes.get(to.node)];
      if (this.connections.has(key) || !source || !target) continue;
      const connection: GeometryConnection = new ClassicPreset.Connection(source, from.port, target, to.port);
      await this.own(connection, () => editor.addConnection(connection));
    }
    this.disturbed = false;
    return touched;
  }

  private describe(graph: Graph, catalog: Catalog): Map<string, NodeInfo> {
    let used: Map<string, Set<string>> | undefined;
    const outputsUsed = (id: string) => {
      if (!used) {
        used = new Map();
        for (const { from } of edgesOf(graph))
          used.set(from.node, (used.get(from.node) ?? new Set<string>()).add(from.port));
      }
      // An output stays when its last wire is cut, so that it can be wired again.
      const shown = this.nodes.get(id);
      const kept = shown?.type === graph.nodes[id].type ? Object.keys(shown.info.outputs) : [];
      return [...new Set([...kept, ...(used.get(id) ?? [])])];
    };
    const infos = new Map<string, NodeInfo>();
    for (const [id, node] of Object.entries(graph.nodes))
      infos.set(id, catalog.node(node.type) ?? placeholderInfo(node, outputsUsed(id)));
    return infos;
  }
}
