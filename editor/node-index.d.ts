/** Made by scripts/node-index.ts when the editor is built or served. */
declare module 'virtual:node-index' {
  export const catalog: import('../src/graph/catalog.ts').CatalogData;
  /** For each node type, the path of its family's index. */
  export const folders: Readonly<Record<string, string>>;
}
