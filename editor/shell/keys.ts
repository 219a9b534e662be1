import type { Command } from './commands.ts';

/** Keys as this machine's keyboard names them. */
export const showKeys = (keys: string): string =>
  keys.replace('Mod', /Mac|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl');

export function commandFor(commands: readonly Command[], event: KeyboardEvent): Command | undefined {
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
  const symbol = /^[^a-z]$/i.test(key);
  const name = key.length === 1 ? key.toUpperCase() : key;
  const pressed = `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${shiftKey && !symbol ? 'Shift+' : ''}${name}`;
  return commands.find(({ keys }) => keys?.includes(pressed));
}
