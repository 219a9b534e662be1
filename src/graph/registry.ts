import { Catalog, type NodeInfo } from './catalog.ts';
import { subgraphName } from './document.ts';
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

/** The node types that a graph may use, and through their ports the socket types. */
export class Registry {
  readonly catalog: Catalog;
  private readonly nodes = new Map<string, NodeDefinition>();
  private readonly sockets = new Map<string, Socket<unknown>>();

  /** @throws Error when two node types, or two socket types, share a name */
  constructor(definitions: Iterable<NodeDefinition>) {
    for (const definition of new Set([...definitions, ...subgraphPortNodes])) {
      const { type, inputs, outputs } = definition;
      if (this.nodes.has(type)) throw new Error(`the node type "${type}" is defined twice`);
      if (subgraphName(type) !== undefined)
        throw new Error(`the node type "${type}" is in the family kept for subgraphs`);
      this.nodes.set(type, definition);
      for (const { socket } of [...Object.values(inputs), ...Object.values(outputs)]) this.addSocket(socket);
    }
    for (const socket of RECOGNIZABLE) this.addSocket(socket);
    this.catalog = new Catalog({
      nodes: [...this.nodes.values()].map(describeNode),
      sockets: [...this.sockets.values()].map(({ info }) => info),
    });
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
