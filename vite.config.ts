import { defineConfig } from 'vite';

export default defineConfig({
  root: 'editor',
  base: './',
  build: { outDir: '../dist/editor', emptyOutDir: true, target: 'es2023' },
  worker: { format: 'es' },
});
