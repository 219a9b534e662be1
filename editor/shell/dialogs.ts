import { html } from 'lit';
import { updateNode } from '../../src/graph/edits.ts';
import { stopPropagation } from '../drag.ts';
import { changeId } from '../state/rename.ts';
import type { Workbench } from '../state/workbench.ts';
import { COMMANDS, type Command } from './commands.ts';
import { showKeys } from './keys.ts';

/** Gestures and keys that the panes handle themselves, for the list of shortcuts. */
const GESTURES = [
  ['Add a node here, or into a wire', 'Double-click'],
  ['Select in a box', 'Drag'],
  ['Move the selection', 'Arrows'],
  ['Pan', 'Right-drag, Space+drag'],
  ['Go to the next or previous node', '], ['],
  ["Step through a node's sockets", 'S'],
  ['Start or end a wire there', 'Enter'],
  ["Go to a node's fields", 'Enter then Tab'],
  ['Viewport: 3D, top, front, right', '0, 7, 1, 3'],
] as const;

/** A modal dialog. `close` gets the value of the button that was pressed, and the form's fields. */
export function dialog(title: string, body: unknown, close: (choice: string, fields: FormData) => void) {
  const closed = ({ target }: Event) => {
    const element = target as HTMLDialogElement;
    close(element.returnValue, new FormData(element.querySelector('form') ?? undefined));
  };
  return html`<dialog aria-label=${title} @keydown=${stopPropagation} @close=${closed}>
    <form method="dialog"><h2>${title}</h2>${body}</form></dialog>`;
}

export const unsavedQuestion = html`<p>This graph has changes that are in no file.</p>
  <footer><button value="cancel">Cancel</button><button value="discard">Discard</button>
  <button class="primary" value="save" autofocus>Save</button></footer>`;

export function shortcutList() {
  const bound = (menu: Command['menu']) =>
    COMMANDS.filter((command) => command.menu === menu && command.keys && !command.keys[0].startsWith('Arrow')).map(
      ({ name, keys = [] }) => [name, keys.filter((key) => !/Backspace|ContextMenu/.test(key)).join(', ')],
    );
  const groups = {
    Canvas: [...GESTURES, ...bound(undefined)],
    File: bound('File'),
    Edit: bound('Edit'),
    Graph: bound('Graph'),
    View: bound('View'),
  };
  const row = ([name, keys]: readonly string[]) =>
    html`<div><dt>${name}</dt><dd>${keys.split(', ').map((key) => html`<kbd>${showKeys(key)}</kbd>`)}</dd></div>`;
  return html`<div class="shortcuts">${Object.entries(groups).map(([title, rows]) => html`<section><h3>${title}</h3><dl>${rows.map(row)}</dl></section>`)}</div>
    <footer><button class="primary">Close</button></footer>`;
}

export const renameFields = ({ graph }: Workbench, id: string) => html`
  <label>Title <input name="title" value=${graph.nodes[id].title ?? ''} /></label>
  <label>Id in the file <input name="id" required pattern="[^.\\/]+" title="No dots or slashes" value=${id} /></label>
  <footer><button class="primary" value="rename">Rename</button></footer>`;

/** @throws Error when the id is taken */
export function rename(workbench: Workbench, id: string, fields: FormData): void {
  const newId = String(fields.get('id'));
  const gesture = {};
  changeId(workbench, id, newId, gesture);
  workbench.edit((graph) => updateNode(graph, newId, { title: String(fields.get('title')) || undefined }), { gesture });
  workbench.select([newId]);
}
