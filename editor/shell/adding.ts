import type { NodeInfo } from '../../src/graph/catalog.ts';
import { type GraphNode, own } from '../../src/graph/document.ts';
import { freshId, freshKey, putNode, setInput, withFields } from '../../src/graph/edits.ts';
import type { Json } from '../../src/graph/socket.ts';
import type { SearchRequest } from '../canvas/canvas.ts';
import { GAP, NODE_WIDTH, nodeBox, socketPosition } from '../canvas/metrics.ts';
import { addWire, edgeBetween, portFor, splice } from '../canvas/ports.ts';
import { locate } from '../canvas/wires.ts';
import type { Shell } from './commands.ts';

/** A node that is yet to be added. */
export interface Offer {
  readonly info: NodeInfo;
  readonly fields?: Partial<GraphNode>;
  /** The id that it would like. */
  readonly id?: string;
}

/** Adds a node clear of the others, with its socket at the end of a loose wire. */
export function addNode({ workbench, canvas }: Shell, { info, fields, id: wish }: Offer, request: SearchRequest): void {
  const { graph } = workbench;
  const { at, wire, into } = request;
  const id = wish ? freshKey((key) => Object.hasOwn(graph.nodes, key), wish) : freshId(graph, info.type);
  const record = withFields<GraphNode>({ type: info.type }, fields ?? {});
  const side = wire?.side === 'input' ? 'output' : 'input';
  const port = wire && portFor(workbench, wire, info)?.name;
  const [dx, dy] = port ? socketPosition(info, record, side, port) : [0, 0];
  const wanted = { ...nodeBox(info, record), x: at[0] - dx, y: at[1] - dy };
  const fed = into && canvas.boxes.get(into.from.node);
  const { x, y } = fed
    ? { ...wanted, x: Math.max(at[0] - NODE_WIDTH / 2, fed.x + NODE_WIDTH + GAP[0]) }
    : canvas.roomFor(wanted);
  const added = putNode(graph, id, { ...record, position: [Math.round(x), Math.round(y)] });
  workbench.edit(() => {
    if (into) return splice(workbench, added, into, id);
    return wire && port ? addWire(workbench, added, edgeBetween(wire, { nodeId: id, side, key: port })) : added;
  });
  workbench.select([id]);
  canvas.reveal([id]);
}

/** A slider around a value: from 0, or from as far below, to the next power of ten. */
export function sliderAround(value: number, integer = false): Record<string, Json> {
  const max = 10 ** Math.floor(Math.log10(Math.abs(value) || 0.1) + 1);
  return { value, min: value < 0 ? -max : 0, max, ...(integer && { step: 1 }) };
}

const HOLDERS: Readonly<Record<string, readonly [type: string, input: string] | undefined>> = {
  number: ['input.slider', 'value'],
  boolean: ['input.boolean', 'value'],
  point: ['input.point', 'point'],
  points: ['input.points', 'points'],
  vector: ['input.vector', 'vector'],
};

/** A node that would hold the value of an unwired input, so that others can share it. */
export function holderFor({ workbench }: Shell, id: string, input: string): Offer | undefined {
  const { info: owner, record } = workbench.plugin.node(id) ?? {};
  const port = own(owner?.inputs, input);
  const [type = '', name = ''] = HOLDERS[port?.type ?? ''] ?? [];
  const info = workbench.plugin.catalog.node(type);
  const value = own(record?.inputs, input) ?? port?.default;
  if (!port || !info || owner?.type === type) return undefined;
  if (port.type !== 'number')
    return { info, id: input, fields: { title: input, inputs: value === undefined ? undefined : { [name]: value } } };
  if (typeof value === 'object' || typeof value === 'string') return undefined;
  const inputs = sliderAround(Number(value ?? port.min ?? 1), port.integer);
  const [min, max] = typeof port.slider?.[0] === 'number' ? port.slider : [port.min, port.max];
  const least = port.positive ? (port.integer ? 1 : Number(inputs.max) / 1000) : inputs.min;
  return {
    info,
    id: input,
    fields: { title: input, inputs: { ...inputs, min: min ?? least, max: max ?? inputs.max } },
  };
}

export function extractInput(shell: Shell, nodeId: string, key: string, holder: Offer): void {
  const wire = { nodeId, side: 'input', key } as const;
  const [x, y] = locate(shell.workbench, wire)?.at ?? [0, 0];
  addNode(shell, holder, { at: [x - GAP[0], y], wire });
}

export const resetInput = ({ workbench }: Shell, id: string, input: string): void =>
  workbench.edit((graph) => setInput(graph, id, input, undefined));
