import { html, nothing } from 'lit';
import { icon } from '../icons.ts';
import { attempt, COMMANDS, type Command, type Shell } from './commands.ts';
import { showKeys } from './keys.ts';
import { menuView, placeMenu } from './menu.ts';

const MENUS = ['File', 'Edit', 'Graph', 'View'];

function menuBar(shell: Shell) {
  const open = (button: Element) => {
    const menu = button.nextElementSibling as HTMLElement;
    const { left, bottom } = button.getBoundingClientRect();
    (button as HTMLElement).focus();
    menu.showPopover();
    placeMenu(menu, [left, bottom + 4]);
  };
  const isOpen = (button: Element) => button.nextElementSibling?.matches(':popover-open');
  const click = (event: Event) => {
    if (isOpen(event.currentTarget as Element)) return;
    event.preventDefault();
    open(event.currentTarget as Element);
  };
  // With one menu open, pointing at another or an arrow key opens that one.
  const point = ({ currentTarget, pointerType }: PointerEvent) => {
    const button = currentTarget as Element;
    if (pointerType === 'mouse' && !isOpen(button) && button.parentElement?.querySelector(':popover-open'))
      open(button);
  };
  const key = (event: KeyboardEvent) => {
    const buttons = [...(event.currentTarget as Element).querySelectorAll('[popovertarget]')];
    const [step, at] = [{ ArrowRight: 1, ArrowLeft: buttons.length - 1 }[event.key], buttons.findIndex(isOpen)];
    if (step && at >= 0) open(buttons[(at + step) % buttons.length]);
  };
  const menu = (
    title: string,
  ) => html`<button popovertarget=${title} aria-haspopup="menu" @click=${click} @pointerenter=${point}>${title}</button>
    ${menuView(
      shell,
      title,
      COMMANDS.filter((command) => command.menu === title),
    )}`;
  return html`<div class="menus" @keydown=${key}>${MENUS.map(menu)}</div>`;
}

function status({ workbench, canvas }: Shell) {
  const { engine } = workbench.plugin;
  if (!engine.idle)
    return html`<button class="busy" @click=${() => engine.cancel()}>Computing… <kbd>Esc stops</kbd></button>`;
  const failed = Object.keys(workbench.graph.nodes).filter((id) => workbench.report(id)?.status === 'error');
  const show = () => {
    workbench.select(failed);
    canvas.fit(failed);
  };
  if (failed.length === 0) return nothing;
  return html`<button class="error" @click=${show}>${icon('error')}${failed.length} ${failed.length === 1 ? 'error' : 'errors'}</button>`;
}

export function toolbar(shell: Shell) {
  const { workbench, project } = shell;
  const { path } = workbench.plugin;
  const crumbs = [workbench.document.title ?? 'Untitled', ...path].map(
    (name, depth) =>
      html`${depth > 0 ? icon('enter') : nothing}<button @click=${() => workbench.enter(path.slice(0, depth))}>${name}</button>`,
  );
  const tool = (command: Command) =>
    command.icon &&
    html`<button aria-label=${command.name} title="${command.name} ${showKeys(command.keys?.[0] ?? '')}"
      ?disabled=${command.enabled?.(shell) === false} @click=${() => attempt(shell, () => command.run(shell))}>${icon(command.icon)}</button>`;
  return html`<header>
    ${menuBar(shell)}
    <button @click=${() => attempt(shell, async () => (await import('../learn/gallery.ts')).showGallery(shell))}>Gallery</button>
    <nav aria-label="Subgraph path">${crumbs}${project.unsaved ? html`<small data-autosaved=${!project.atRisk}>edited</small>` : nothing}</nav>
    ${status(shell)}${COMMANDS.map(tool)}
  </header>`;
}
