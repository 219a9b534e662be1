import { emptyDocument, own, subgraphName } from '../../src/graph/document.ts';
import { moveNodes } from '../../src/graph/edits.ts';
import { addAnnotation } from '../canvas/annotations.ts';
import { arrange } from '../canvas/arrange.ts';
import type { Canvas } from '../canvas/canvas.ts';
import { chooseFiles, download } from '../download.ts';
import type { IconName } from '../icons.ts';
import type { Project } from '../state/project.ts';
import type { Workbench } from '../state/workbench.ts';
import type { Viewport } from '../viewport/viewport.ts';
import {
  collapseSelection,
  deleteSelection,
  duplicate,
  expandSelection,
  frameSelection,
  toggleFlag,
} from './actions.ts';
import { takeFiles } from './intake.ts';

/** What commands act on. */
export interface Shell {
  readonly workbench: Workbench;
  readonly project: Project;
  readonly canvas: Canvas;
  readonly viewport: Viewport;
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
  /** Gives it a button on the toolbar. */
  readonly icon?: IconName;
  /** Its keys also work while a field has the focus. */
  readonly whileTyping?: boolean;
  enabled?(shell: Shell): boolean;
  run(shell: Shell): unknown;
}

const some = ({ workbench }: Shell) => workbench.selection.size > 0;
const oneSubgraph = ({ workbench: { graph, selection } }: Shell) =>
  selection.size === 1 && subgraphName(own(graph.nodes, [...selection][0])?.type ?? '') !== undefined;

const nudge = (direction: string, dx: number, dy: number): Command => ({
  name: `Move ${direction.toLowerCase()}`,
  keys: [`Arrow${direction}`],
  enabled: some,
  run: ({ workbench }) => workbench.edit((graph) => moveNodes(graph, workbench.selection, dx, dy)),
});

const exportPicture = (format: 'png' | 'svg', name: string): Command => ({
  name,
  menu: 'File',
  run: async ({ viewport, workbench }) =>
    download(`picture.${format}`, await viewport.picture(format, workbench.plugin.export())),
});

function backOut({ workbench, canvas }: Shell): void {
  if (canvas.cancelWire() || workbench.plugin.engine.cancel() !== undefined) return;
  if (workbench.selection.size > 0) workbench.select([]);
  else if (workbench.plugin.path.length > 0) workbench.enter(workbench.plugin.path.slice(0, -1));
}

function layOutAll({ workbench, canvas }: Shell): void {
  workbench.edit((graph) => arrange(graph, workbench.plugin.catalog, true));
  canvas.fit();
}

function addNote({ workbench, canvas }: Shell): void {
  const [x, y] = canvas.insertionPoint;
  workbench.edit((graph) => addAnnotation(graph, 'notes', { text: '', x, y, width: 200, height: 110 }));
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
  { name: 'Add a node', menu: 'Graph', keys: ['Tab', 'Shift+A'], icon: 'add', run: ({ canvas }) => canvas.search() },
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
    name: 'Select all',
    menu: 'Edit',
    keys: ['Mod+A'],
    run: ({ workbench }) => workbench.select(Object.keys(workbench.graph.nodes)),
  },
  {
    name: 'Duplicate',
    menu: 'Edit',
    keys: ['Mod+D', 'Shift+D'],
    enabled: some,
    run: ({ workbench }) => duplicate(workbench),
  },
  {
    name: 'Delete',
    menu: 'Edit',
    keys: ['Delete', 'Backspace'],
    enabled: some,
    run: ({ workbench }) => deleteSelection(workbench),
  },
  {
    name: 'Rename…',
    menu: 'Edit',
    keys: ['F2'],
    enabled: ({ workbench }) => workbench.selection.size === 1,
    run: (shell) => shell.showDialog('rename'),
  },
  {
    name: 'Bypass',
    menu: 'Edit',
    keys: ['M'],
    enabled: some,
    run: ({ workbench }) => toggleFlag(workbench, 'bypassed'),
  },
  {
    name: 'Hide or show geometry',
    menu: 'Edit',
    keys: ['H'],
    enabled: some,
    run: ({ workbench }) => toggleFlag(workbench, 'hidden'),
  },
  { name: 'Add a note', menu: 'Graph', keys: ['N'], run: addNote },
  {
    name: 'Frame the selection',
    menu: 'Graph',
    keys: ['Shift+F'],
    enabled: some,
    run: ({ workbench }) => frameSelection(workbench),
  },
  {
    name: 'Collapse to a subgraph',
    menu: 'Graph',
    keys: ['Mod+G'],
    enabled: some,
    run: ({ workbench }) => collapseSelection(workbench),
  },
  {
    name: 'Expand the subgraph',
    menu: 'Graph',
    keys: ['Mod+Shift+G'],
    enabled: oneSubgraph,
    run: ({ workbench }) => expandSelection(workbench),
  },
  { name: 'Lay out', menu: 'Graph', keys: ['L'], run: layOutAll },
  { name: 'Zoom to fit', menu: 'View', keys: ['Home'], icon: 'fit', run: ({ canvas }) => canvas.fit() },
  {
    name: 'Zoom to the selection',
    menu: 'View',
    keys: ['F'],
    run: ({ canvas, workbench }) => canvas.fit(workbench.selection),
  },
  { name: 'Zoom in', menu: 'View', keys: ['=', '+'], run: ({ canvas }) => canvas.zoomBy(1.25) },
  { name: 'Zoom out', menu: 'View', keys: ['-'], run: ({ canvas }) => canvas.zoomBy(0.8) },
  { name: 'Light or dark', menu: 'View', icon: 'theme', run: (shell) => shell.toggleTheme() },
  { name: 'Shortcuts', menu: 'View', keys: ['?'], run: (shell) => shell.showDialog('shortcuts') },
  { name: 'Stop computing, deselect, or leave the subgraph', keys: ['Escape'], whileTyping: true, run: backOut },
  nudge('Left', -12, 0),
  nudge('Right', 12, 0),
  nudge('Up', 0, -12),
  nudge('Down', 0, 12),
];

/** Gestures and keys that the panes handle themselves, for the list of shortcuts. */
export const GESTURES = [
  ['Copy, cut, paste', 'Mod+C, X, V'],
  ['Add a node here', 'Double-click'],
  ['Select in a box', 'Drag'],
  ['Pan', 'Right-drag, Space+drag'],
  ['Go to the nodes', 'Enter, then Tab'],
  ["Step through a node's sockets", 'S'],
  ['Start or end a wire at a socket', 'Enter'],
] as const;

export const showKeys = (keys: string): string =>
  keys.replace('Mod', /Mac|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl');

export function commandFor({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Command | undefined {
  const symbol = /^[^a-z]$/i.test(key);
  const name = key.length === 1 ? key.toUpperCase() : key;
  const pressed = `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${shiftKey && !symbol ? 'Shift+' : ''}${name}`;
  return COMMANDS.find(({ keys }) => keys?.includes(pressed));
}

/** Does something for the user, and tells them if it fails. */
export async function attempt({ workbench }: Shell, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    workbench.notify((error as Error).message, 'error');
  }
}
