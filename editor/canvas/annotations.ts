import { html } from 'lit';
import type { Graph } from '../../src/graph/document.ts';
import { moveNodes, withFields } from '../../src/graph/edits.ts';
import { followDrag, stopPropagation } from '../drag.ts';
import { icon } from '../icons.ts';
import type { Workbench } from '../state/workbench.ts';
import { type Box, boxStyle, contains } from './metrics.ts';

/** Each is a list in a field of the graph. A frame carries the nodes inside it along. */
export type AnnotationKind = 'frames' | 'notes';

interface Annotation extends Box {
  readonly text?: unknown;
}

const listOf = (graph: Graph, kind: AnnotationKind): readonly unknown[] =>
  Array.isArray(graph[kind]) ? graph[kind] : [];

/** Entries of another shape are not shown, and stay in the file. */
const isAnnotation = (entry: unknown): entry is Annotation =>
  ['x', 'y', 'width', 'height'].every((key) => Number.isFinite((entry as Record<string, unknown> | null)?.[key]));

export const annotationBoxes = (graph: Graph): Box[] =>
  [...listOf(graph, 'frames'), ...listOf(graph, 'notes')].filter(isAnnotation);

export const addAnnotation = (graph: Graph, kind: AnnotationKind, annotation: Annotation): Graph => ({
  ...graph,
  [kind]: [...listOf(graph, kind), annotation],
});

export function annotationsView(
  workbench: Workbench,
  kind: AnnotationKind,
  boxes: ReadonlyMap<string, Box>,
  zoom: () => number,
) {
  const noun = kind.slice(0, -1);
  return listOf(workbench.graph, kind).map((entry, index) => {
    if (!isAnnotation(entry)) return undefined;
    const changed = (graph: Graph, fields: Partial<Annotation>) => ({
      ...graph,
      [kind]: listOf(graph, kind).with(index, { ...entry, ...fields }),
    });
    const drag = (change: (graph: Graph, dx: number, dy: number) => Graph) => (event: PointerEvent) => {
      event.stopPropagation();
      const start = workbench.graph;
      const move = (dx: number, dy: number) =>
        workbench.edit(() => change(start, Math.round(dx / zoom()), Math.round(dy / zoom())), { gesture: event });
      followDrag(event, { move });
    };
    const inside = () => (kind === 'frames' ? [...boxes].flatMap(([id, box]) => (contains(entry, box) ? id : [])) : []);
    const move = drag((graph, dx, dy) =>
      changed(moveNodes(graph, inside(), dx, dy), { x: entry.x + dx, y: entry.y + dy }),
    );
    const resize = drag((graph, dx, dy) =>
      changed(graph, { width: Math.max(120, entry.width + dx), height: Math.max(60, entry.height + dy) }),
    );
    const remove = () =>
      workbench.edit((graph) => {
        const others = listOf(graph, kind).toSpliced(index, 1);
        return withFields(graph, { [kind]: others.length > 0 ? others : undefined });
      });
    const write = (event: Event) =>
      workbench.edit((graph) => changed(graph, { text: (event.target as HTMLTextAreaElement).value }));
    return html`<div class="annotation ${noun}" style=${boxStyle(entry)} @dblclick=${stopPropagation}>
      <header @pointerdown=${move}><button aria-label="Delete the ${noun}" @click=${remove}>${icon('close')}</button></header>
      <textarea aria-label="Text of the ${noun}" placeholder="Write here" .value=${typeof entry.text === 'string' ? entry.text : ''}
        @pointerdown=${stopPropagation} @change=${write}></textarea>
      <span class="corner" @pointerdown=${resize}></span>
    </div>`;
  });
}
