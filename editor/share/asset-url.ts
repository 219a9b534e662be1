/** The address of a file that the build puts beside the editor's scripts. The build for bundlers replaces this module. */
export function assetUrl(name: string): string {
  // In a variable, so that Vite does not look for these files among the sources.
  const path = `../assets/${name}`;
  return new URL(path, import.meta.url).href;
}
