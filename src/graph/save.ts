import { type Graph, type GraphDocument, type GraphNode, isWire } from './document.ts';
import type { Json } from './socket.ts';

type Fields = Readonly<Record<string, unknown>>;

/** The named fields first, then the others by name, so that the order of edits leaves no trace in the file. */
function ordered(fields: Fields, first: readonly string[] = [], last: readonly string[] = []): Fields {
  const others = Object.keys(fields).filter((key) => !first.includes(key) && !last.includes(key));
  return Object.fromEntries([...first, ...others.sort(), ...last].map((key) => [key, fields[key]]));
}

const mapValues = <T>(record: Readonly<Record<string, T>>, change: (value: T) => unknown): Fields =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

const orderNode = (node: GraphNode) =>
  ordered({ ...node, inputs: node.inputs && ordered(node.inputs) }, ['type', 'title', 'inputs']);

const orderGraph = (graph: Graph) =>
  ordered(
    { ...graph, nodes: mapValues(graph.nodes, orderNode) },
    ['format', 'version', 'title', 'description', 'nodes'],
    ['subgraphs', 'files'],
  );

function write(value: unknown, indent: string): string {
  // JSON has no infinity, but reads 1e999 as one, so a file may hold it.
  if (value === Infinity || value === -Infinity) return `${value < 0 ? '-' : ''}1e999`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = `${indent}  `;
  const block = (lines: string[]) => `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`;
  if (Array.isArray(value)) {
    const items = value.map((item) => write(item, inner));
    return value.some((item) => typeof item === 'object' && item !== null)
      ? `[${block(items)}]`
      : `[${items.join(', ')}]`;
  }
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => `${JSON.stringify(key)}: ${write(field, inner)}`);
  if (fields.length === 0) return '{}';
  return fields.length === 1 && isWire(value as Json) ? `{ ${fields[0]} }` : `{${block(fields)}}`;
}

/** The text of a graph file: deterministic, and with one input, point or matrix row a line. */
export function serializeDocument(document: GraphDocument): string {
  const subgraphs = document.subgraphs && mapValues(document.subgraphs, orderGraph);
  return `${write({ ...orderGraph(document), subgraphs }, '')}\n`;
}
