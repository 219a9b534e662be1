import type { Shell } from '../shell/commands.ts';

const VISITED = 'rete-geometry:visited';

/** Greets a first-time visitor with the gallery, unless they came with a graph or have already begun. */
export async function welcome(shell: Shell): Promise<void> {
  try {
    if (localStorage.getItem(VISITED) !== null) return;
  } catch {
    // Without storage every visit would be the first.
    return;
  }
  if (!shell.project.untouched) return;
  const { showGallery } = await import('./gallery.ts');
  if (!shell.project.untouched) return;
  showGallery(shell, true);
  localStorage.setItem(VISITED, '1');
}
