import { copyFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { inRoot, replacing, SHARED } from './bundle.ts';
import { galleryIndex } from './gallery-index.ts';

/**
 * The element for other people's bundlers, in dist/element. Each bundler has its own ways with a package's workers, so
 * this build carries the worker as text, and names every other file in the one form that they all follow.
 * @param assets the files in dist/editor/assets that it may ask for
 * @param rhino the name of rhino3dm's binary among them
 */
export async function buildElement(worker: string, assets: readonly string[], rhino: string): Promise<void> {
  const replacements = replacing({
    'editor/share/asset-url.ts': "export { assetUrl } from 'asset-urls';",
    'editor/state/create-worker.ts': `import { assetUrl } from 'asset-urls';
      import { workerFromText } from '../share/text-worker.ts';
      export const createWorker = () => workerFromText(${JSON.stringify(worker)}, assetUrl(${JSON.stringify(rhino)}));`,
  });
  await build({
    ...SHARED,
    plugins: [replacements, galleryIndex()],
    build: {
      outDir: inRoot('dist/element'),
      emptyOutDir: true,
      target: 'es2023',
      lib: { entry: inRoot('editor/element.ts'), formats: ['es'], fileName: 'index' },
      rolldownOptions: { external: ['asset-urls'], output: { paths: { 'asset-urls': './asset-urls.js' } } },
    },
  });
  const urls = [...assets, rhino].map(
    (name) => `  ${JSON.stringify(name)}: new URL(${JSON.stringify(`../editor/assets/${name}`)}, import.meta.url),\n`,
  );
  writeFileSync(
    inRoot('dist/element/asset-urls.js'),
    `const urls = {\n${urls.join('')}};\n\nexport const assetUrl = (name) => urls[name].href;\n`,
  );
  copyFileSync(inRoot('scripts/build/element.d.ts'), inRoot('dist/element/index.d.ts'));
}
