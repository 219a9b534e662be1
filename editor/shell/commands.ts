import { annotationsOf } from '../../src/graph/annotations.ts';
import type { Position } from '../../src/graph/box.ts';
import { emptyDocument, own, subgraphName } from '../../src/graph/document.ts';
import type { Canvas } from '../canvas/canvas.ts';
import { chooseFiles, download } from '../download.ts';
import type { IconName } from '../icons.ts';
import type { Project } from '../state/project.ts';
import type { Workbench } from '../state/workbench.ts';
import type { Viewport } from '../viewport/viewport.ts';
import {
  addNote,
  collapseSelection,
  copySelection,
  cutSelection,
  deleteSelection,
  dissolveSelection,
  duplicate,
  expandSelection,
  frameSelection,
  layOutAll,
  moveSelection,
  toggleFlag,
} from './actions.ts';
import { takeFiles, takeText } from './intake.ts';
import type { Panes } from './panes.ts';

/** What commands act on. */
export interface Shell {
  readonly workbench: Workbench;
  readonly project: Project;
  readonly canvas: Canvas;
  readonly viewport: Viewport;
  readonly panes: Panes;
  /** Shows a dialog. `answered` gets the value of the button that closed it. */
  ask(title: string, body: unknown, answered?: (choice: string, fields: FormData) => unknown): void;
  toggleTheme(): void;
  showDialog(name: 'shortcuts' | 'rename'): void;
}

export interface Command {
  readonly name: string;
  /** `Mod` is Ctrl, or ⌘ on a Mac. */
  readonly keys?: readonly string[];
  readonly menu?: 'File' | 'Edit' | 'Graph' | 'View';
  /** Puts it in the context menu of the bare canvas, or of the selection. */
  readonly context?: 'canvas' | 'selection';
  /** Has a line above it in a menu. */
  readonly divided?: boolean;
  /** The browser turns its keys into a clipboard event, which does the work. */
  readonly native?: boolean;
  /** Gives it a button on the toolbar. */
  readonly icon?: IconName;
  /** Its keys also work while a field has the focus. */
  readonly whileTyping?: boolean;
  enabled?(shell: Shell): boolean;
  /** @param at where on the canvas its context menu was opened */
  run(shell: Shell, at?: Position): unknown;
}

const some = ({ workbench }: Shell) => workbench.hasSelection;
const onSelection = (name: string, ...keys: string[]) =>
  ({ name, keys, menu: 'Edit', context: 'selection', enabled: some }) as const;
const onNodes = (name: string, ...keys: string[]) => ({
  ...onSelection(name, ...keys),
  enabled: ({ workbench }: Shell) => workbench.selection.size > 0,
});
const oneSubgraph = ({ workbench: { graph, selection } }: Shell) =>
  selection.size === 1 && subgraphName(own(graph.nodes, [...selection][0])?.type ?? '') !== undefined;

const nudge = (direction: string, dx: number, dy: number): Command => ({
  name: `Move ${direction.toLowerCase()}`,
  keys: [`Arrow${direction}`],
  enabled: some,
  run: ({ workbench }) => moveSelection(workbench, dx, dy),
});

const exportPicture = (format: 'png' | 'svg', name: string): Command => ({
  name,
  menu: 'File',
  run: async ({ viewport, workbench }) =>
    download(`picture.${format}`, await viewport.picture(format, workbench.plugin.export())),
});

async function toggleStacked({ panes, canvas }: Shell): Promise<void> {
  await panes.toggleStacked();
  canvas.fit();
}

async function toggleEnlarged({ panes, viewport, canvas }: Shell): Promise<void> {
  await panes.toggleEnlarged();
  (panes.enlarged ? viewport : canvas).focus();
}

function backOut(shell: Shell): void {
  const { workbench, canvas, panes } = shell;
  if (canvas.cancelWire() || workbench.plugin.engine.cancel() !== undefined) return;
  if (panes.enlarged) void toggleEnlarged(shell);
  else if (workbench.hasSelection) workbench.select([]);
  else if (workbench.plugin.path.length > 0) workbench.enter(workbench.plugin.path.slice(0, -1));
}

function clipboard(): Clipboard {
  if (!navigator.clipboard) throw new Error('on a page without HTTPS, only the keys can reach the clipboard');
  return navigator.clipboard;
}

function renameSelected(shell: Shell): void {
  const [key] = shell.workbench.items.annotations;
  if (key) shell.canvas.write(key);
  else shell.showDialog('rename');
}

function selectAll({ workbench }: Shell): void {
  workbench.select(Object.keys(workbench.graph.nodes), annotationsOf(workbench.graph).keys());
}

/** The menus, the toolbar, the key bindings and the list of shortcuts all come from this table. */
export const COMMANDS: readonly Command[] = [
  { name: 'New', menu: 'File', run: ({ project }) => project.open(emptyDocument()) },
  {
    name: 'Open a graph or data file…',
    menu: 'File',
    keys: ['Mod+O'],
    whileTyping: true,
    run: async (shell) => takeFiles(shell, await chooseFiles()),
  },
  { name: 'Save', menu: 'File', keys: ['Mod+S'], whileTyping: true, run: ({ project }) => project.save() },
  {
    name: 'Compare with a file…',
    divided: true,
    menu: 'File',
    run: async (shell) => (await import('../share/compare.ts')).compareWithFile(shell),
  },
  { name: 'Share a link…', menu: 'File', run: async (shell) => (await import('../share/link.ts')).shareLink(shell) },
  exportPicture('png', 'Export a PNG'),
  exportPicture('svg', 'Export an SVG'),
  {
    name: 'Export a web page…',
    menu: 'File',
    run: async (shell) => (await import('../share/export.ts')).exportPage(shell),
  },
  {
    name: 'Export a TypeScript program',
    menu: 'File',
    run: async (shell) => (await import('../share/export.ts')).exportProgram(shell),
  },
  {
    name: 'Add a node',
    menu: 'Graph',
    context: 'canvas',
    keys: ['Tab', 'Shift+A'],
    icon: 'add',
    run: ({ canvas }, at) => canvas.search(at && { at }),
  },
  {
    name: 'Add a note',
    menu: 'Graph',
    context: 'canvas',
    keys: ['N'],
    run: (shell, at = shell.canvas.insertionPoint) => addNote(shell, at),
  },
  {
    name: 'Undo',
    menu: 'Edit',
    keys: ['Mod+Z'],
    icon: 'undo',
    enabled: ({ workbench }) => workbench.canUndo,
    run: ({ workbench }) => workbench.undo(),
  },
  {
    name: 'Redo',
    menu: 'Edit',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    icon: 'redo',
    enabled: ({ workbench }) => workbench.canRedo,
    run: ({ workbench }) => workbench.redo(),
  },
  {
    ...onSelection('Cut', 'Mod+X'),
    divided: true,
    native: true,
    run: ({ workbench }) =>
      clipboard()
        .writeText(copySelection(workbench))
        .then(() => cutSelection(workbench)),
  },
  {
    ...onSelection('Copy', 'Mod+C'),
    native: true,
    run: ({ workbench }) => clipboard().writeText(copySelection(workbench)),
  },
  {
    name: 'Paste',
    menu: 'Edit',
    context: 'canvas',
    keys: ['Mod+V'],
    native: true,
    run: async (shell, at) => takeText(shell, await clipboard().readText(), at),
  },
  { ...onSelection('Duplicate', 'Mod+D', 'Shift+D'), run: duplicate },
  { ...onSelection('Delete', 'Delete', 'Backspace', 'X'), run: ({ workbench }) => deleteSelection(workbench) },
  {
    ...onNodes('Delete and rejoin the wires', 'Shift+Delete', 'Shift+Backspace'),
    run: ({ workbench }) => dissolveSelection(workbench),
  },
  { name: 'Select all', menu: 'Edit', context: 'canvas', keys: ['Mod+A'], run: selectAll },
  {
    ...onSelection('Rename…', 'F2'),
    divided: true,
    enabled: ({ workbench: { items } }) => items.nodes.size + items.annotations.size === 1,
    run: renameSelected,
  },
  { ...onNodes('Bypass', 'M'), run: ({ workbench }) => toggleFlag(workbench, 'bypassed') },
  { ...onNodes('Hide or show geometry', 'H'), run: ({ workbench }) => toggleFlag(workbench, 'hidden') },
  { ...onSelection('Frame the selection', 'Shift+F'), menu: 'Graph', divided: true, run: frameSelection },
  {
    ...onNodes('Collapse to a subgraph', 'Mod+G'),
    menu: 'Graph',
    run: ({ workbench }) => collapseSelection(workbench),
  },
  {
    ...onNodes('Enter the subgraph', 'Mod+Enter'),
    menu: 'Graph',
    enabled: oneSubgraph,
    run: ({ workbench }) => workbench.enter([...workbench.plugin.path, ...workbench.selection]),
  },
  {
    ...onNodes('Expand the subgraph', 'Mod+Shift+G'),
    menu: 'Graph',
    enabled: oneSubgraph,
    run: ({ workbench }) => expandSelection(workbench),
  },
  { name: 'Lay out', menu: 'Graph', context: 'canvas', divided: true, keys: ['L'], run: layOutAll },
  {
    name: 'Zoom to fit',
    menu: 'View',
    context: 'canvas',
    keys: ['Home'],
    icon: 'fit',
    run: ({ canvas }) => canvas.fit(),
  },
  {
    name: 'Zoom to the selection',
    menu: 'View',
    keys: ['F'],
    run: ({ canvas, workbench }) => canvas.fit(workbench.selection),
  },
  { name: 'Zoom in', menu: 'View', keys: ['=', '+'], run: ({ canvas }) => canvas.zoomBy(1.25) },
  { name: 'Zoom out', menu: 'View', keys: ['-'], run: ({ canvas }) => canvas.zoomBy(0.8) },
  {
    name: 'Enlarge the viewport',
    menu: 'View',
    divided: true,
    keys: ['V'],
    icon: 'enlarge',
    run: toggleEnlarged,
  },
  { name: 'Canvas beside or below', menu: 'View', keys: ['Shift+V'], run: toggleStacked },
  { name: 'Light or dark', menu: 'View', icon: 'theme', run: (shell) => shell.toggleTheme() },
  { name: 'Shortcuts', menu: 'View', keys: ['?'], run: (shell) => shell.showDialog('shortcuts') },
  { name: 'Stop computing, deselect, or leave the subgraph', keys: ['Escape'], whileTyping: true, run: backOut },
  { name: 'Context menu', keys: ['Shift+F10', 'ContextMenu'], run: ({ canvas }) => canvas.openMenu() },
  nudge('Left', -12, 0),
  nudge('Right', 12, 0),
  nudge('Up', 0, -12),
  nudge('Down', 0, 12),
];

/** Does something for the user, and tells them if it fails. */
export async function attempt({ workbench }: Shell, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    workbench.notify((error as Error).message, 'error');
  }
}
