import type { Edge, GraphDocument } from '../graph/document.ts';
import type { NodeReport } from '../graph/protocol.ts';
import type { GeometryNode } from './schemes.ts';

/** What the plugin emits to `plugin.addPipe`, besides passing on the editor's own signals. */
export type GeometrySignal =
  /** After every edit. `origin` is `editor` when the edit came through Rete, as a wire drawn with the mouse does. */
  | {
      type: 'documentchanged';
      data: { document: GraphDocument; previous: GraphDocument; origin: 'editor' | 'program' };
    }
  /** Rete's nodes and connections match the document again. `nodes` are those that are new or have a new record. */
  | { type: 'viewupdated'; data: { nodes: readonly GeometryNode[] } }
  /** A wire was vetoed. */
  | { type: 'connectionrefused'; data: { edge: Edge; reason: string } }
  /** A node has a new result, which answers the current document. Inside a subgraph, `id` is `outer/inner`. */
  | { type: 'noderesult'; data: { id: string; result: NodeReport } }
  /** Nothing is left to compute. */
  | { type: 'settled' };
