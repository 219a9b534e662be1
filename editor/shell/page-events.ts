import { copySelection, cutSelection } from './actions.ts';
import { attempt, COMMANDS, type Shell } from './commands.ts';
import { takeClipboard, takeFiles } from './intake.ts';
import { commandFor } from './keys.ts';

type Host = Shell & HTMLElement;

const isTyping = (event: Event) =>
  (event.composedPath()[0] as Element).matches(
    'input:not([type=checkbox], [type=color], [type=range]), textarea, select',
  );

function key(shell: Host, event: KeyboardEvent): void {
  const command = commandFor(COMMANDS, event);
  const path = event.composedPath();
  const adopted = event.target === document.body;
  if (!command || command.native || event.defaultPrevented || (isTyping(event) && !command.whileTyping)) return;
  // Away from the canvas, these keep their usual work: Tab moves the focus, and the others scroll.
  if (event.key === 'Tab' && !(path[0] as Element).matches('.area')) return;
  if (/^(Arrow|Home)/.test(event.key) && !adopted && !path.includes(shell.canvas)) return;
  event.preventDefault();
  // A field commits its text when it loses the focus.
  if (isTyping(event)) shell.canvas.focus();
  if (command.enabled?.(shell) !== false) void attempt(shell, () => command.run(shell));
}

function clipboard(shell: Host, event: ClipboardEvent): void {
  const { clipboardData: data, type } = event;
  if (!data || !shell.matches(':focus-within') || isTyping(event)) return;
  if (type === 'paste') {
    const [files, text] = [[...data.files], data.getData('text/plain')];
    void attempt(shell, () => takeClipboard(shell, text, files));
  } else if (shell.workbench.hasSelection && !getSelection()?.toString()) {
    data.setData('text/plain', copySelection(shell.workbench));
    if (type === 'cut') cutSelection(shell.workbench);
  } else return;
  event.preventDefault();
}

function dropFiles(shell: Host, event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  shell.toggleAttribute('dropping', event.type === 'dragover');
  const files = [...event.dataTransfer.files];
  if (event.type === 'drop') void attempt(shell, () => takeFiles(shell, files));
}

/** Takes the keys, clipboard events and dropped files that are meant for one editor, and guards its unsaved work. */
export function listenToPage(shell: Host, signal: AbortSignal): void {
  shell.addEventListener('keydown', (event) => key(shell, event));
  // The focus falls to the body when its holder is removed or disabled.
  const adopt = (event: KeyboardEvent) => {
    if (event.target !== document.body || shell.parentNode !== document.body) return;
    shell.canvas.focus();
    key(shell, event);
  };
  document.addEventListener('keydown', adopt, { signal });
  // The browser sends these to where the text selection is, which need not be where the focus is.
  for (const type of ['copy', 'cut', 'paste'] as const)
    document.addEventListener(type, (event) => clipboard(shell, event), { signal });
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    shell.addEventListener(type, (event) => dropFiles(shell, event));
  shell.addEventListener('open-graph', (event) =>
    attempt(shell, async () => shell.project.open(await (event as CustomEvent).detail())),
  );
  const leave = (event: Event) => {
    if (!shell.project.atRisk) return;
    void shell.project.store();
    event.preventDefault();
  };
  window.addEventListener('beforeunload', leave, { signal });
}
