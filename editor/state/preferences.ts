const PREFIX = 'rete-geometry:';

/** A choice that was made on an earlier visit. Where the browser gives no storage, there is none. */
export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(PREFIX + name, value);
  } catch {
    // The choice then lasts for this visit. Autosave tells the user about the storage.
  }
}
