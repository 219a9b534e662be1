import { html, nothing } from 'lit';
import { writePage } from '../../src/export/page.ts';
import { writeProgram } from '../../src/export/program.ts';
import { slidersOf } from '../../src/graph/sliders.ts';
import { download } from '../download.ts';
import type { Shell } from '../shell/commands.ts';
import { assetUrl } from './asset-url.ts';
import { fileStem } from './file-name.ts';

async function readAsset(name: string): Promise<string> {
  const response = await fetch(assetUrl(name));
  if (response.ok && !response.headers.get('content-type')?.includes('html')) return response.text();
  throw new Error(`this copy of the editor lacks assets/${name}, which "npm run build" makes`);
}

/** Asks which sliders to show, and downloads the page. */
export function exportPage(shell: Shell): void {
  const { document } = shell.workbench;
  const sliders = slidersOf(document);
  const choice = (id: string, index: number) =>
    html`<label style="justify-content: start; gap: 8px"><input type="checkbox" name="slider" value=${index} checked />${document.nodes[id].title ?? id}</label>`;
  const body = html`<p style="max-width: 44ch">One HTML file that shows the live result, with no server and no network. It holds the whole graph and its data.</p>
    ${sliders.length > 0 ? html`<fieldset style="max-height: 40vh; margin: 0; overflow: auto; border: 1px solid var(--rg-border); border-radius: var(--rg-radius)"><legend>Sliders to show</legend>${sliders.map(choice)}</fieldset>` : nothing}
    <footer><button value="">Cancel</button><button class="primary" value="export" autofocus>Export</button></footer>`;
  shell.ask('Export a web page', body, async (answer, fields) => {
    if (!answer) return;
    const chosen = fields.getAll('slider').map((index) => sliders[Number(index)]);
    download(`${fileStem(document)}.html`, await writePage(document, chosen, readAsset));
  });
}

export function exportProgram({ workbench: { document, plugin } }: Shell): void {
  download(`${fileStem(document)}.ts`, writeProgram(document, plugin.catalog));
}
