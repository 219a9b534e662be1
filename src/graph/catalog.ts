import { edgesOf, type Graph, type GraphDocument, INPUT_NODE, OUTPUT_NODE, own, subgraphType } from './document.ts';
import { LIMITS } from './limits.ts';
import type { InputOptions, NodeText, OutputOptions } from './node.ts';
import type { SocketInfo } from './socket.ts';

export type InputInfo = InputOptions & { readonly type: string };
export type OutputInfo = OutputOptions & { readonly type: string };

/** A node's declaration as plain data, with each port's socket type by name. */
export interface NodeInfo extends NodeText {
  readonly inputs: Readonly<Record<string, InputInfo>>;
  readonly outputs: Readonly<Record<string, OutputInfo>>;
}

export interface CatalogData {
  readonly nodes: readonly NodeInfo[];
  readonly sockets: readonly SocketInfo[];
}

const UNTYPED = { type: 'any', optional: true };

/** All that can be known of node and socket types without their code, so a page needs no geometry to edit a graph. */
export class Catalog {
  readonly data: CatalogData;
  private readonly nodes: Map<string, NodeInfo>;
  private readonly sockets: Map<string, SocketInfo>;
  private readonly extended = new WeakMap<object, Catalog>();
  private base: Catalog = this;

  constructor(data: CatalogData) {
    this.data = data;
    this.nodes = new Map(data.nodes.map((node) => [node.type, node]));
    this.sockets = new Map(data.sockets.map((socket) => [socket.name, socket]));
  }

  node(type: string): NodeInfo | undefined {
    return this.nodes.get(type);
  }

  /** @throws Error for a name that no port has */
  socket(name: string): SocketInfo {
    const socket = this.sockets.get(name);
    if (!socket) throw new Error(`there is no socket type "${name}"`);
    return socket;
  }

  /** Whether an output of one type may be wired to an input of another, as it is, widened, packed or item by item. */
  flows(from: string, to: string): boolean {
    const [source, target] = [this.socket(from), this.socket(to)];
    if (from === to || target.accepts.includes(from) || source.admits === 'all' || target.admits === 'all') return true;
    if (source.admits) return source.admits.some((name) => this.sockets.has(name) && this.flows(name, to));
    if (target.admits?.includes(from)) return true;
    if (source.item !== undefined && this.flows(source.item, to)) return true;
    return target.item !== undefined && this.flows(from, target.item);
  }

  /** This catalog with the document's subgraphs as further node types. */
  forDocument({ subgraphs }: GraphDocument): Catalog {
    const { base } = this;
    if (!subgraphs) return base;
    let catalog = base.extended.get(subgraphs);
    if (!catalog) {
      catalog = new Catalog({ ...base.data, nodes: [...base.data.nodes, ...describeSubgraphs(subgraphs, base)] });
      catalog.base = base;
      base.extended.set(subgraphs, catalog);
    }
    return catalog;
  }
}

/** A subgraph's port is like the port inside that it is wired to. */
function describeSubgraphs(subgraphs: Readonly<Record<string, Graph>>, base: Catalog): NodeInfo[] {
  const graphs = new Map(Object.entries(subgraphs).map(([name, graph]) => [subgraphType(name), { name, graph }]));
  const described = new Map<string, NodeInfo | undefined>();

  function describe(type: string, depth: number): NodeInfo | undefined {
    const entry = graphs.get(type);
    if (!entry) return base.node(type);
    if (described.has(type) || depth > LIMITS.subgraphDepth) return described.get(type);
    described.set(type, undefined);
    const { name, graph } = entry;
    const edges = edgesOf(graph).reverse();
    const fed = new Map(edges.map(({ from, to }) => [from.node, to]));
    const feeding = new Map(edges.map(({ from, to }) => [to.node, from]));
    const infoOf = (id: string) => describe(own(graph.nodes, id)?.type ?? '', depth + 1);
    const inputs: [string, InputInfo][] = [];
    const outputs: [string, OutputInfo][] = [];
    for (const [id, node] of Object.entries(graph.nodes)) {
      if (node.type === INPUT_NODE) {
        const to = fed.get(id);
        const port: InputInfo = (to && own(infoOf(to.node)?.inputs, to.port)) ?? UNTYPED;
        const slider = typeof port.slider?.[0] === 'number' ? port.slider : undefined;
        const fallback = own(node.inputs, 'value') ?? port.default;
        inputs.push([id, { ...port, slider, anchor: undefined, on: undefined, advanced: false, default: fallback }]);
      } else if (node.type === OUTPUT_NODE) {
        const from = feeding.get(id);
        outputs.push([id, { ...((from && own(infoOf(from.node)?.outputs, from.port)) ?? UNTYPED), anchor: undefined }]);
      }
    }
    const info = {
      type,
      title: graph.title ?? name,
      help: graph.description ?? 'A subgraph of this file.',
      inputs: Object.fromEntries(inputs),
      outputs: Object.fromEntries(outputs),
    };
    described.set(type, info);
    return info;
  }
  return [...graphs.keys()].flatMap((type) => describe(type, 0) ?? []);
}
