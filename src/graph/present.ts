import { type Extent, packPoints } from '../geometry/algebra/points.ts';
import { add } from '../geometry/algebra/vector.ts';
import { mergeDrawings } from '../geometry/drawing/merge.ts';
import { own } from './document.ts';
import type { Drawing } from './drawing.ts';
import type { NodeResult } from './executor.ts';
import { type Handle, vectorsIn } from './handles.ts';
import type { Step } from './plan.ts';
import type { Registry } from './registry.ts';
import { isList, leaves, sameData, type Value } from './value.ts';

/** What a viewport needs to show one node. It is made where the graph runs, so the page computes no geometry. */
export interface Presentation {
  readonly drawings: readonly Drawing[];
  readonly handles: readonly Handle[];
}

const MOST_UNMERGED = 12;

function drawArrows(vectors: Value, anchors: Value | undefined): Drawing[] {
  const [origins, directions] = [vectorsIn(anchors), vectorsIn(vectors)];
  if (origins.length === 0 || directions.length === 0) return [];
  const ends = Array.from({ length: Math.max(origins.length, directions.length) }, (_, i) => {
    const origin = origins[Math.min(i, origins.length - 1)];
    return [origin, add(origin, directions[Math.min(i, directions.length - 1)])];
  });
  return [{ kind: 'arrows', points: packPoints(ends.flat()) }];
}

const asGuide = (drawing: Drawing): Drawing => (drawing.role === 'net' ? drawing : { ...drawing, role: 'guide' });

/**
 * Draws a node's outputs and, as guides, the geometry typed into its inputs. A node without a result draws nothing.
 * `endless` tells whether another `view` would give other drawings.
 */
export function drawNode(step: Step, { status, inputs, outputs }: NodeResult, registry: Registry, view: Extent) {
  let endless = false;
  if (status !== 'ok') return { drawings: [], endless };
  const draw = (value: Value, anchor: string | undefined): Drawing[] => {
    if (anchor !== undefined) return drawArrows(value, own(outputs, anchor) ?? own(inputs, anchor));
    return leaves(value).flatMap(({ type, data }) => {
      const drawn = registry.socket(type).draw?.(data, view);
      // An endless shape that misses the view leaves no trace of having been cut.
      if (drawn && (drawn.length === 0 || drawn.some(({ clipped }) => clipped))) endless = true;
      return drawn ?? [];
    });
  };
  const paint = (value: Value, color: Value | undefined, anchor: string | undefined): Drawing[] => {
    if (!color) return draw(value, anchor);
    if (!isList(color)) return draw(value, anchor).map((drawing) => ({ ...drawing, color: String(color.data) }));
    const items = isList(value) ? value.items : [];
    return items.flatMap((item, i) => paint(item, color.items[i] ?? color.items.at(-1), anchor));
  };
  const given = step.feeds.flatMap(({ name, port, sources }) => {
    const value = sources.length === 0 ? own(inputs, name) : undefined;
    if (!value || Object.values(outputs).some((output) => sameData(output, value))) return [];
    return draw(value, port.anchor)
      .filter(({ kind, role }) => role !== 'net' && kind !== 'plot' && kind !== 'domain' && kind !== 'motion')
      .map(asGuide);
  });
  const made = Object.entries(outputs).flatMap(([name, value]) => {
    const port = registry.node(step.type)?.outputs[name];
    if (port?.draw === false) return [];
    const drawn = paint(value, port?.color === undefined ? undefined : own(inputs, port.color), port?.anchor);
    return port?.draw === 'guide' ? drawn.map(asGuide) : drawn;
  });
  const drawings = [...given, ...made];
  return { drawings: drawings.length > MOST_UNMERGED ? mergeDrawings(drawings) : drawings, endless };
}
