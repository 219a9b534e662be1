import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import type { GalleryEntry } from '../../editor/learn/entries.ts';
import type { GraphDocument } from '../../src/graph/document.ts';
import { inRoot } from './bundle.ts';

const ID = 'virtual:gallery';
const ENDING = '.graph.json';

/** The tutorials' and the examples' files. */
export function galleryFiles(): { name: string; path: string }[] {
  return ['examples/tutorials', 'examples/graphs'].flatMap((folder) =>
    readdirSync(inRoot(folder))
      .filter((file) => file.endsWith(ENDING))
      .sort()
      .map((file) => ({ name: file.slice(0, -ENDING.length), path: inRoot(`${folder}/${file}`) })),
  );
}

export function galleryEntries(): GalleryEntry[] {
  return galleryFiles().map(({ name, path }) => {
    const graph: GraphDocument = JSON.parse(readFileSync(path, 'utf8'));
    const { title = name, description = '', subgraphs = {} } = graph;
    const { steps = [] } = (graph.tutorial ?? {}) as { steps?: { add?: { type: string } }[] };
    const nodes = [graph, ...Object.values(subgraphs)].flatMap((part) => Object.values(part.nodes));
    const types = [...nodes, ...steps.flatMap(({ add }) => add ?? [])].map(({ type }) => type);
    return { name, title, description, steps: steps.length, types: [...new Set(types)] };
  });
}

/** Serves the module `virtual:gallery`, so that the gallery and the help need not load every graph to list them. */
export function galleryIndex(): Plugin {
  return {
    name: 'gallery-index',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return undefined;
      for (const { path } of galleryFiles()) this.addWatchFile(path);
      return `export default ${JSON.stringify(galleryEntries())};`;
    },
  };
}
