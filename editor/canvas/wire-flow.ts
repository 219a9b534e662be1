import type { SocketData } from 'rete-connection-plugin';
import { type Edge, own, sourcesOf } from '../../src/graph/document.ts';
import { disconnect } from '../../src/graph/edits.ts';
import type { Workbench } from '../state/workbench.ts';
import { addWire, edgeBetween, portFor } from './ports.ts';

export type WireEnd = Pick<SocketData, 'nodeId' | 'side' | 'key'>;

interface FlowEvents {
  changed(): void;
  nodeUnderPointer(): string | undefined;
  /** A new wire was let go over no node. */
  droppedOnNothing(end: WireEnd): void;
}

/**
 * How wires are drawn, as a flow for Rete's connection plugin. The document changes only when a wire is let go, so
 * moving or replacing one is a single undo step and a refused move leaves it where it was.
 */
export class WireFlow {
  /** The wire that was pulled off an input. */
  lifted: Edge | undefined;
  private held: WireEnd | undefined;
  private readonly workbench: Workbench;
  private readonly events: FlowEvents;

  constructor(workbench: Workbench, events: FlowEvents) {
    this.workbench = workbench;
    this.events = events;
  }

  getPickedSocket(): SocketData | undefined {
    return this.held as SocketData | undefined;
  }

  /** Why the wire in hand cannot end here. */
  refusal(end: WireEnd): string | undefined {
    if (!this.held) return undefined;
    if (end.side === this.held.side) return `a wire joins an output to an input, and both of these are ${end.side}s`;
    return this.workbench.plugin.refusal(edgeBetween(this.held, end));
  }

  fit(end: WireEnd): 'yes' | 'no' | undefined {
    return this.held && (this.refusal(end) ? 'no' : 'yes');
  }

  async pick({ socket, event }: { socket: WireEnd; event: 'up' | 'down' }): Promise<void> {
    const { held, lifted, workbench } = this;
    if (!held) return event === 'down' ? this.take(socket) : undefined;
    const at = ({ nodeId, side, key }: WireEnd) =>
      nodeId === socket.nodeId && side === socket.side && key === socket.key;
    // A click, as opposed to a drag, keeps the wire in hand until the next one.
    if (at(held) && event === 'up') return;
    const reason = this.refusal(socket);
    const putBack = at(held) || (lifted && at({ nodeId: lifted.to.node, side: 'input', key: lifted.to.port }));
    this.cancel();
    if (putBack) return;
    if (reason) return workbench.notify(reason, 'error');
    const edge = edgeBetween(held, socket);
    workbench.edit((graph) => addWire(workbench, lifted ? disconnect(graph, lifted) : graph, edge));
  }

  /** Ends the wire in hand at the port of a node that suits it best. */
  endAt(nodeId: string): void {
    const { held, workbench } = this;
    const node = workbench.plugin.node(nodeId);
    if (!held || !node) return;
    const side = held.side === 'input' ? 'output' : 'input';
    const port = portFor(workbench, held, node.info, node.record);
    if (port && nodeId !== held.nodeId)
      return void this.pick({ socket: { nodeId, side, key: port.name }, event: 'down' });
    this.cancel();
    if (nodeId !== held.nodeId)
      workbench.notify(`"${nodeId}" has no ${side} that fits ${held.nodeId}.${held.key}`, 'error');
  }

  drop(): void {
    const { held, lifted } = this;
    const over = held && this.events.nodeUnderPointer();
    if (over !== undefined && over !== lifted?.to.node) this.endAt(over);
    else {
      this.cancel();
      if (lifted) this.workbench.edit((graph) => disconnect(graph, lifted));
      else if (held) this.events.droppedOnNothing(held);
    }
  }

  cancel(): void {
    this.held = undefined;
    this.lifted = undefined;
    this.events.changed();
  }

  private take({ nodeId, side, key }: WireEnd): void {
    const input = side === 'input' ? own(own(this.workbench.graph.nodes, nodeId)?.inputs, key) : undefined;
    const from = sourcesOf(input).at(-1);
    this.lifted = from && { from, to: { node: nodeId, port: key } };
    this.held = from ? { nodeId: from.node, side: 'output', key: from.port } : { nodeId, side, key };
    this.events.changed();
  }
}
