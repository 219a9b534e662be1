// The script of an exported web page.
import { html, render } from 'lit';
import type { PageData } from '../../src/export/page.ts';
import { workerConnection } from '../../src/graph/channel.ts';
import { inflate } from '../../src/graph/deflate.ts';
import { fromBase64, toBase64 } from '../../src/graph/files.ts';
import { parseDocument } from '../../src/graph/load.ts';
import '../viewer.ts';
import { workerFromText } from './text-worker.ts';

const unpack = (text: string) => inflate(fromBase64(text));

async function show({ graph, sliders, worker, rhino }: PageData): Promise<void> {
  const code = await unpack(worker);
  // The worker of a page that is opened from a file may not read that page's blobs.
  const rhinoUrl = rhino && `data:application/wasm;base64,${toBase64(await unpack(rhino))}`;
  const connect = workerConnection(() => workerFromText(code, rhinoUrl));
  const shown = parseDocument(graph);
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const paint = () =>
    render(
      html`<rg-viewer captioned .graph=${shown} .connect=${connect} .sliders=${sliders} .theme=${dark.matches ? 'dark' : 'light'}></rg-viewer>`,
      document.body,
    );
  dark.addEventListener('change', paint);
  paint();
}

show(JSON.parse(document.getElementById('data')?.textContent ?? '')).catch((error) => {
  document.body.textContent = `The graph cannot be shown: ${error.message}`;
});
