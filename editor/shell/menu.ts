import { html, nothing } from 'lit';
import type { Position } from '../../src/graph/box.ts';
import { clamp } from '../drag.ts';
import { attempt, type Command, type Shell } from './commands.ts';
import { showKeys } from './keys.ts';

/** Puts an open menu's corner at a point of the screen, or as near as it fits, and gives it the focus. */
export function placeMenu(menu: HTMLElement, [x, y]: Position): void {
  const { width, height } = menu.getBoundingClientRect();
  menu.style.inset = `${clamp(y, 4, innerHeight - height - 4)}px auto auto ${clamp(x, 4, innerWidth - width - 4)}px`;
  menu.focus({ preventScroll: true });
}

function moveFocus(event: KeyboardEvent): void {
  const menu = event.currentTarget as HTMLElement;
  const items = [...menu.querySelectorAll<HTMLElement>(':enabled')];
  const at = items.indexOf(event.target as HTMLElement);
  const next = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
  // The menu bar takes these; no other key may reach the graph.
  if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') event.stopPropagation();
  if (event.key === 'Tab') menu.hidePopover();
  if (next === undefined) return;
  event.preventDefault();
  items.at(next)?.focus();
}

/** A menu as a popover. `at` is where on the canvas it was asked for. */
export function menuView(shell: Shell, name: string, commands: readonly Command[], at?: Position) {
  const item = (command: Command, index: number) => {
    const run = (event: Event) => {
      (event.currentTarget as HTMLElement).parentElement?.hidePopover();
      shell.canvas.focus();
      void attempt(shell, () => command.run(shell, at));
    };
    return html`${command.divided && index > 0 ? html`<hr />` : nothing}
      <button role="menuitem" tabindex="-1" ?disabled=${command.enabled?.(shell) === false} @click=${run}
        @pointermove=${(event: Event) => (event.currentTarget as HTMLElement).focus()}>
        ${command.name}<kbd aria-hidden="true">${showKeys(command.keys?.[0] ?? '')}</kbd></button>`;
  };
  return html`<div id=${name} popover role="menu" tabindex="-1" aria-label=${name} @keydown=${moveFocus}
    @contextmenu=${(event: Event) => event.preventDefault()}>${commands.map(item)}</div>`;
}
