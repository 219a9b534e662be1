import {
  type AnnotationKey,
  addAnnotations,
  boundsOfItems,
  type Items,
  moveItems,
  removeItems,
  withContents,
} from '../../src/graph/annotations.ts';
import type { Box, Position } from '../../src/graph/box.ts';
import { collapse, expand } from '../../src/graph/collapse.ts';
import type { GraphDocument } from '../../src/graph/document.ts';
import { editGraph, updateNode } from '../../src/graph/edits.ts';
import { copyFragment, pasteFragment } from '../../src/graph/fragment.ts';
import { FRAME_PADDING, layOutFramed } from '../../src/graph/framed-layout.ts';
import { subgraphAt } from '../../src/graph/plan.ts';
import { serializeDocument } from '../../src/graph/save.ts';
import { dissolve } from '../../src/graph/wiring.ts';
import { arrange, arrangeDocument, boxesOf, measures } from '../canvas/arrange.ts';
import type { Workbench } from '../state/workbench.ts';
import type { Shell } from './commands.ts';

const subgraphInView = ({ document, plugin }: Workbench) => subgraphAt(document, plugin.path);

/** The selection, and what its frames hold. */
const carried = (workbench: Workbench): Items => withContents(workbench.graph, boxesOf(workbench), workbench.items);

const selectionBounds = (workbench: Workbench, margin = 0) =>
  boundsOfItems(workbench.graph, boxesOf(workbench), workbench.items, margin);

/** Deleting a frame leaves what it held. */
export const deleteSelection = (workbench: Workbench): void =>
  workbench.edit((graph) => removeItems(graph, workbench.items));

export const dissolveSelection = (workbench: Workbench): void =>
  workbench.edit((graph) => dissolve(graph, workbench.plugin.catalog, workbench.selection));

export const moveSelection = (workbench: Workbench, dx: number, dy: number): void =>
  workbench.edit((graph) => moveItems(graph, carried(workbench), dx, dy));

/** Sets a flag on all the selected nodes, or clears it when they all have it. */
export function toggleFlag(workbench: Workbench, flag: 'hidden' | 'bypassed'): void {
  const ids = [...workbench.selection];
  const value = ids.every((id) => workbench.graph.nodes[id][flag]) ? undefined : true;
  workbench.edit((before) => ids.reduce((graph, id) => updateNode(graph, id, { [flag]: value }), before));
}

function selectedFragment(workbench: Workbench): GraphDocument {
  const { nodes, annotations } = carried(workbench);
  return copyFragment(workbench.document, workbench.graph, nodes, annotations);
}

/** The selection as text for the clipboard. */
export const copySelection = (workbench: Workbench): string => serializeDocument(selectedFragment(workbench));

/** Removes just what `copySelection` copies. */
export const cutSelection = (workbench: Workbench): void =>
  workbench.edit((graph) => removeItems(graph, carried(workbench)));

interface Addition {
  readonly document: GraphDocument;
  readonly ids: readonly string[];
  readonly annotations?: readonly AnnotationKey[];
}

/** Shows a new document with what it added selected, and moved so that its top left corner is at a point. */
function place(workbench: Workbench, { document, ids, annotations }: Addition, [x, y]: Position): void {
  const gesture = {};
  workbench.editDocument(() => arrangeDocument(document, workbench.plugin.catalog), { gesture });
  const added = { nodes: new Set(ids), annotations: new Set(annotations) };
  const bounds = boundsOfItems(workbench.graph, boxesOf(workbench), added);
  workbench.edit((graph) => moveItems(graph, added, x - bounds.x, y - bounds.y), { gesture });
  workbench.select(ids, annotations);
}

export function paste(workbench: Workbench, fragment: GraphDocument, at: Position, keepFeeds = false): void {
  place(workbench, pasteFragment(workbench.document, fragment, { subgraph: subgraphInView(workbench), keepFeeds }), at);
}

export function duplicate({ workbench, canvas }: Shell): void {
  const { x, y } = canvas.roomFor(selectionBounds(workbench));
  paste(workbench, selectedFragment(workbench), [x, y], true);
  canvas.reveal(workbench.selection);
}

export function collapseSelection(workbench: Workbench): void {
  const { catalog } = workbench.plugin;
  const { document, id, name } = collapse(workbench.document, catalog, workbench.selection, subgraphInView(workbench));
  workbench.editDocument(() =>
    editGraph(document, name, (graph) => arrange(graph, catalog.forDocument(document), true)),
  );
  workbench.select([id]);
}

export function expandSelection(workbench: Workbench): void {
  const { x, y } = selectionBounds(workbench);
  place(workbench, expand(workbench.document, [...workbench.selection][0], subgraphInView(workbench)), [x, y]);
}

export function layOutAll({ workbench, canvas }: Shell): void {
  workbench.edit((graph) => layOutFramed(graph, canvas.boxes, measures(workbench.plugin.catalog)));
  canvas.fit();
}

/** Adds a frame or a note, ready to be written in. */
function annotate({ workbench, canvas }: Shell, kind: 'frames' | 'notes', box: Box): void {
  const { graph, keys } = addAnnotations(workbench.graph, [[`${kind}/0`, { text: '', ...box }]]);
  workbench.edit(() => graph);
  workbench.select([], keys);
  canvas.write(keys[0]);
}

export function frameSelection(shell: Shell): void {
  const { side, top } = FRAME_PADDING;
  const bounds = selectionBounds(shell.workbench, side);
  annotate(shell, 'frames', { ...bounds, y: bounds.y + side - top, height: bounds.height + top - side });
}

export const addNote = (shell: Shell, [x, y]: Position): void =>
  annotate(shell, 'notes', { x, y, width: 216, height: 80 });
