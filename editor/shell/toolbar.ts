import { html, nothing } from 'lit';
import { icon } from '../icons.ts';
import { attempt, COMMANDS, type Command, type Shell, showKeys } from './commands.ts';

function menu(shell: Shell, title: string, commands: readonly Command[]) {
  const align = (event: Event) => {
    const button = event.currentTarget as HTMLElement;
    const { left, bottom } = button.getBoundingClientRect();
    (button.nextElementSibling as HTMLElement).style.inset = `${bottom + 4}px auto auto ${left}px`;
  };
  const key = (event: KeyboardEvent) => {
    event.stopPropagation();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const items = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(':enabled')];
    items.at((items.indexOf(event.target as HTMLElement) + step) % items.length)?.focus();
  };
  const item = (command: Command) => {
    const run = (event: Event) => {
      (event.currentTarget as HTMLElement).parentElement?.hidePopover();
      shell.canvas.focus();
      void attempt(shell, () => command.run(shell));
    };
    return html`<button role="menuitem" autofocus ?disabled=${command.enabled?.(shell) === false} @click=${run}>
      ${command.name}<kbd aria-hidden="true">${showKeys(command.keys?.[0] ?? '')}</kbd></button>`;
  };
  return html`<button popovertarget=${title} aria-haspopup="menu" @click=${align}>${title}</button>
    <div id=${title} popover role="menu" aria-label=${title} @keydown=${key}>${commands.map(item)}</div>`;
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
    ${['File', 'Edit', 'Graph', 'View'].map((title) =>
      menu(
        shell,
        title,
        COMMANDS.filter((command) => command.menu === title),
      ),
    )}
    <button @click=${() => attempt(shell, async () => (await import('../learn/gallery.ts')).showGallery(shell))}>Gallery</button>
    <nav aria-label="Subgraph path">${crumbs}${project.unsaved ? html`<small data-autosaved=${!project.atRisk}>edited</small>` : nothing}</nav>
    ${status(shell)}${COMMANDS.map(tool)}
  </header>`;
}
