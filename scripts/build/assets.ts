// The files in dist/editor/assets that are computed rather than bundled.
import { PAGE_PARTS, PAGE_RHINO } from '../../src/export/page.ts';
import { galleryFiles } from './gallery-index.ts';
import { pageParts, pageRhino, workerScript } from './page.ts';

type Content = string | Uint8Array;

/** Each file's name, and the way to make it. */
export function computedAssets(worker = workerScript): Map<string, () => Content | Promise<Content>> {
  const assets = new Map<string, () => Content | Promise<Content>>([
    [PAGE_PARTS, async () => pageParts(await worker())],
    [PAGE_RHINO, pageRhino],
  ]);
  for (const { name, path } of galleryFiles()) {
    let computed: Promise<(theme: 'light' | 'dark') => Uint8Array> | undefined;
    for (const theme of ['light', 'dark'] as const) {
      assets.set(`${name}.${theme}.png`, async () => {
        computed ??= import('./thumbnails.ts').then(({ thumbnailer }) => thumbnailer(path));
        return (await computed)(theme);
      });
    }
  }
  return assets;
}
