import type { Json } from './socket.ts';

export const FORMAT = 'rete-geometry';
export const FORMAT_VERSION = 1;

/** An input fed from `node.output`, or from several outputs, which arrive as one list. */
export type Wire = { readonly from: string | readonly string[] };

export interface GraphNode {
  readonly type: string;
  /** Each is a wire or a literal in the JSON form of its type. An absent one takes its default. */
  readonly inputs?: Readonly<Record<string, Json>>;
  readonly position?: readonly [number, number];
  readonly title?: string;
  /** Of its geometry in the viewport: `#rrggbb`. */
  readonly color?: string;
  /** Computed, but not drawn. */
  readonly hidden?: boolean;
  /** Not run: each output repeats the input that suits it. */
  readonly bypassed?: boolean;
  readonly [field: string]: unknown;
}

/** The top level of a document, or the inside of a subgraph. */
export interface Graph {
  readonly title?: string;
  readonly description?: string;
  readonly nodes: Readonly<Record<string, GraphNode>>;
  readonly [field: string]: unknown;
}

export type EmbeddedFile = { readonly text: string } | { readonly base64: string };

/** The only state. Never changed in place: an edit makes a new document that shares what it left alone. */
export interface GraphDocument extends Graph {
  readonly format: typeof FORMAT;
  readonly version: number;
  /** Each is the node type `subgraph.NAME`, whose ports are its `graph.input` and `graph.output` nodes. */
  readonly subgraphs?: Readonly<Record<string, Graph>>;
  /** Data files carried inside the graph. They come before files of the same name on disk. */
  readonly files?: Readonly<Record<string, EmbeddedFile>>;
}

export const emptyDocument = (): GraphDocument => ({ format: FORMAT, version: FORMAT_VERSION, nodes: {} });

/** Looks up a key that a user chose, which may well be "constructor". */
export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** One end of a wire. */
export interface PortAddress {
  readonly node: string;
  readonly port: string;
}

/** Reads `node.port`. A node's id may hold dots; a port's name may not. */
export function parseAddress(text: string): PortAddress {
  const dot = text.lastIndexOf('.');
  return dot < 0 ? { node: text, port: '' } : { node: text.slice(0, dot), port: text.slice(dot + 1) };
}

export const formatAddress = ({ node, port }: PortAddress): string => `${node}.${port}`;

export function isWire(input: Json | undefined): input is Wire {
  if (typeof input !== 'object' || input === null || !('from' in input)) return false;
  const { from } = input;
  return typeof from === 'string' || (Array.isArray(from) && from.every((entry) => typeof entry === 'string'));
}

/** The outputs that feed an input: none for a literal. */
export function sourcesOf(input: Json | undefined): PortAddress[] {
  if (!isWire(input)) return [];
  return typeof input.from === 'string' ? [parseAddress(input.from)] : input.from.map(parseAddress);
}

/** The input fed from these outputs; `undefined`, which leaves the input out, for none. */
export function wireFrom(sources: readonly PortAddress[]): Wire | undefined {
  const from = sources.map(formatAddress);
  return from.length === 0 ? undefined : { from: from.length === 1 ? from[0] : from };
}

export interface Edge {
  readonly from: PortAddress;
  readonly to: PortAddress;
}

export function edgesOf(graph: Graph): Edge[] {
  return Object.entries(graph.nodes).flatMap(([node, { inputs = {} }]) =>
    Object.entries(inputs).flatMap(([port, input]) => sourcesOf(input).map((from) => ({ from, to: { node, port } }))),
  );
}

export const INPUT_NODE = 'graph.input';
export const OUTPUT_NODE = 'graph.output';
const SUBGRAPH_PREFIX = 'subgraph.';

export const subgraphType = (name: string): string => SUBGRAPH_PREFIX + name;

/** The name of the subgraph that a node type stands for, if it stands for one. */
export function subgraphName(type: string): string | undefined {
  return type.startsWith(SUBGRAPH_PREFIX) ? type.slice(SUBGRAPH_PREFIX.length) : undefined;
}
