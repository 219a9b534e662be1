import { Catalog, type CatalogData, type NodeInfo } from './catalog.ts';
import { type GraphDocument, subgraphName } from './document.ts';
import type { NodeDefinition } from './node.ts';
import type { Json, Socket } from './socket.ts';
import { RECOGNIZABLE } from './sockets/any.ts';
import { subgraphPortNodes } from './subgraph-ports.ts';
import { isList, type Value } from './value.ts';

function describePorts<Port extends { readonly socket: Socket<unknown> }>(ports: Record<string, Port>) {
  return Object.fromEntries(
    Object.entries(ports).map(([name, { socket, ...options }]) => [name, { type: socket.info.name, ...options }]),
  );
}

function describeNode({ type, title, help, source, keywords, inputs, outputs }: NodeDefinition): NodeInfo {
  return { type, title, help, source, keywords, inputs: describePorts(inputs), outputs: describePorts(outputs) };
}

/** Node types that are known by their declarations, and whose code is fetched when a graph first uses them. */
export interface DeferredNodes {
  /** Of every type, those given at once included. */
  readonly catalog: CatalogData;
  /** The definition of this type, and any others that come with it. */
  load(type: string): Promise<readonly NodeDefinition[]>;
}

/** The node types that a graph may use, and through their ports the socket types. */
export class Registry {
  readonly catalog: Catalog;
  private readonly nodes = new Map<string, NodeDefinition>();
  private readonly sockets = new Map<string, Socket<unknown>>();
  private readonly deferred: DeferredNodes | undefined;

  /** @throws Error when two node types, or two socket types, share a name */
  constructor(definitions: Iterable<NodeDefinition>, deferred?: DeferredNodes) {
    for (const definition of [...definitions, ...subgraphPortNodes]) this.addNode(definition);
    for (const socket of RECOGNIZABLE) this.addSocket(socket);
    this.deferred = deferred;
    this.catalog = new Catalog(
      deferred?.catalog ?? {
        nodes: [...this.nodes.values()].map(describeNode),
        sockets: [...this.sockets.values()].map(({ info }) => info),
      },
    );
  }

  /** Fetches the deferred types that the document uses. One that cannot be fetched stays without a definition. */
  async prepare({ nodes, subgraphs = {} }: GraphDocument): Promise<void> {
    const { deferred } = this;
    if (!deferred) return;
    const missing = new Set<string>();
    for (const graph of [{ nodes }, ...Object.values(subgraphs)]) {
      for (const { type } of Object.values(graph.nodes)) {
        if (!this.nodes.has(type) && this.catalog.node(type)) missing.add(type);
      }
    }
    const loaded = await Promise.all([...missing].map((type) => deferred.load(type).catch(() => [])));
    for (const definition of loaded.flat()) this.addNode(definition);
  }

  private addNode(definition: NodeDefinition): void {
    const { type, inputs, outputs } = definition;
    if ((this.nodes.get(type) ?? definition) !== definition)
      throw new Error(`the node type "${type}" is defined twice`);
    if (subgraphName(type) !== undefined)
      throw new Error(`the node type "${type}" is in the family kept for subgraphs`);
    this.nodes.set(type, definition);
    for (const { socket } of [...Object.values(inputs), ...Object.values(outputs)]) this.addSocket(socket);
  }

  private addSocket(socket: Socket<unknown>): void {
    const { name } = socket.info;
    if ((this.sockets.get(name) ?? socket) !== socket) throw new Error(`the socket type "${name}" is defined twice`);
    this.sockets.set(name, socket);
    if (socket.packing) this.addSocket(socket.packing.item);
  }

  node(type: string): NodeDefinition | undefined {
    return this.nodes.get(type);
  }

  /** @throws Error for a name that no port has */
  socket(name: string): Socket<unknown> {
    const socket = this.sockets.get(name);
    if (!socket) throw new Error(`there is no socket type "${name}"`);
    return socket;
  }

  /** The JSON form of a value; a list is an array. */
  toJSON(value: Value): Json {
    return isList(value) ? value.items.map((item) => this.toJSON(item)) : this.socket(value.type).toJSON(value.data);
  }

  /** A value in one short line. */
  describe(value: Value): string {
    if (!isList(value)) return this.socket(value.type).describe(value.data);
    const { items } = value;
    if (items.length === 0) return 'empty list';
    return `list of ${items.length.toLocaleString('en-US')}: ${this.describe(items[0])}${items.length > 1 ? ', …' : ''}`;
  }
}
