import { fileURLToPath } from 'node:url';
import { type Plugin, runnerImport } from 'vite';

const ID = 'virtual:node-index';

/**
 * Gives the editor's worker the catalog as data, and the folder of each node type, so that a family's code can wait
 * until a graph uses it.
 */
export function nodeIndex(): Plugin {
  return {
    name: 'node-index',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      const entry = fileURLToPath(new URL('node-index-data.ts', import.meta.url));
      const { module, dependencies } = await runnerImport<{ index: unknown }>(entry, { logLevel: 'error' });
      for (const file of dependencies) this.addWatchFile(file);
      return `export const { catalog, folders } = ${JSON.stringify(module.index)};`;
    },
  };
}
