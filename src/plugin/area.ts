import { updateNode } from '../graph/edits.ts';
import { type LayoutOptions, layOut } from '../graph/layout.ts';
import type { GraphPlugin } from './graph-plugin.ts';

/** The part of `rete-area-plugin` that is used here, so that the package does not depend on it. */
export interface AreaLike {
  readonly nodeViews: ReadonlyMap<string, { readonly position: { readonly x: number; readonly y: number } }>;
  translate(id: string, position: { x: number; y: number }): Promise<unknown>;
  update(type: 'node', id: string): Promise<unknown>;
  addPipe(pipe: <Signal>(signal: Signal) => Signal): void;
}

/**
 * Keeps an area plugin and the document in step: nodes appear where the file puts them, or laid out where it does not
 * say, their fields show the document's values, and a dragged node's position is saved.
 */
export function syncArea(plugin: GraphPlugin, area: AreaLike, options: Partial<LayoutOptions> = {}): void {
  const classicSize = (id: string): [number, number] => {
    const { inputs = {}, outputs = {} } = plugin.node(id)?.info ?? {};
    return [200, 56 + 36 * (Object.keys(inputs).length + Object.keys(outputs).length)];
  };
  plugin.addPipe(async (signal) => {
    if (signal.type !== 'viewupdated') return signal;
    const laidOut = layOut(plugin.graph, { sizeOf: classicSize, ...options });
    if (laidOut !== plugin.graph) void plugin.edit(() => laidOut);
    for (const { id, record } of signal.data.nodes) {
      if (record.position) await area.translate(id, { x: record.position[0], y: record.position[1] });
      await area.update('node', id);
    }
    return signal;
  });
  area.addPipe((signal) => {
    const { type, data } = signal as { type: string; data?: { id: string } };
    const view = type === 'nodedragged' && data && plugin.node(data.id) && area.nodeViews.get(data.id);
    if (view) {
      const position = [Math.round(view.position.x), Math.round(view.position.y)] as const;
      void plugin.edit((graph) => updateNode(graph, data.id, { position }));
    }
    return signal;
  });
}
