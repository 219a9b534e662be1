import { defineConfig } from 'vite';
import { galleryIndex } from './scripts/build/gallery-index.ts';
import { serveComputedAssets } from './scripts/build/serve-assets.ts';
import { nodeIndex } from './scripts/node-index.ts';

export default defineConfig({
  root: 'editor',
  base: './',
  build: {
    outDir: '../dist/editor',
    emptyOutDir: true,
    target: 'es2023',
    rolldownOptions: {
      input: { index: 'editor/index.html', element: 'editor/element.ts' },
      // Other people's pages load the element by this name.
      output: { entryFileNames: ({ name }) => (name === 'element' ? 'rete-geometry.js' : 'assets/[name]-[hash].js') },
    },
  },
  plugins: [nodeIndex(), galleryIndex(), serveComputedAssets()],
  worker: { format: 'es', plugins: () => [nodeIndex()] },
  // A dependency that is found only when the worker asks for it would reload the page in the middle of the work.
  optimizeDeps: { entries: ['index.html', 'worker.ts'] },
});
