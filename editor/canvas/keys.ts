import type { Canvas } from './canvas.ts';
import { nodeIdOf, type Surface, wireEndOf } from './surface.ts';
import type { WireFlow } from './wire-flow.ts';

/** The node `step` places after another, by columns from left to right. */
function neighbour({ boxes }: Canvas, id: string | undefined, step: number): string | undefined {
  const order = [...boxes].sort(([, a], [, b]) => a.x - b.x || a.y - b.y).map(([key]) => key);
  return order.at(id === undefined ? Math.min(0, step) : (order.indexOf(id) + step) % order.length);
}

/** Goes from node to node and socket to socket, and wires them. The commands have the other keys. */
export function canvasKey(event: KeyboardEvent, canvas: Canvas, surface: Surface, flow: WireFlow): void {
  const { key, shiftKey } = event;
  const target = event.target as HTMLElement;
  if (key === ' ') surface.panning = event.type === 'keydown' && target.matches('.area, .node, .socket');
  if (event.type !== 'keydown' || !target.matches('.area, .node, .socket') || event.metaKey) return;
  const { workbench } = canvas;
  const focused = nodeIdOf(target);
  const id = focused ?? [...workbench.selection].at(-1);
  const socket = wireEndOf(target);
  const step = { PageDown: 1, ']': 1, PageUp: -1, '[': -1 }[key];
  if (step) {
    const next = neighbour(canvas, id, step);
    if (next === undefined) return;
    if (!shiftKey) workbench.select([next]);
    canvas.focusNode(next);
  } else if (event.ctrlKey) return;
  else if (key === 'Enter' && socket) void flow.pick({ socket, event: 'down' });
  else if (key === 'Enter' && focused === undefined) canvas.focusNode(id ?? neighbour(canvas, undefined, 1) ?? '');
  else if (key === 'Enter' && id !== undefined) {
    if (flow.getPickedSocket()) flow.endAt(id);
    else workbench.select(shiftKey ? [...workbench.selection, id] : [id]);
  } else if (key.toLowerCase() === 's' && id !== undefined) {
    if (focused === undefined) canvas.focusNode(id);
    const sockets = [...(surface.elementOf(id)?.querySelectorAll<HTMLElement>('.socket:not([data-fit=no])') ?? [])];
    const from = sockets.indexOf(target);
    sockets.at(shiftKey ? Math.max(0, from) - 1 : (from + 1) % sockets.length)?.focus({ preventScroll: true });
  } else if (key !== ' ') return;
  event.preventDefault();
}
