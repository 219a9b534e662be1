/** Made by scripts/build/gallery-index.ts. */
declare module 'virtual:gallery' {
  const entries: readonly import('./entries.ts').GalleryEntry[];
  export default entries;
}
