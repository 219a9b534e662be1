import { html } from 'lit';
import { diffByMeaning } from '../../src/graph/diff.ts';
import { parseDocument } from '../../src/graph/load.ts';
import { chooseFiles } from '../download.ts';
import type { Shell } from '../shell/commands.ts';

const MOST_ROWS = 500;

/** Lists how a graph file differs from the open graph. */
export async function compareWithFile(shell: Shell): Promise<void> {
  const [file] = await chooseFiles();
  if (!file) return;
  const { document, plugin } = shell.workbench;
  const other = parseDocument(new Uint8Array(await file.arrayBuffer()));
  const differences = diffByMeaning(document, other, plugin.catalog);
  const words = { added: 'Only in the file', removed: 'Only here', changed: 'Here → in the file' };
  const rows = differences
    .slice(0, MOST_ROWS)
    .map(
      ({ kind, subject, detail }) =>
        html`<tr><td>${words[kind]}</td><th scope="row" align="left">${subject}</th><td>${detail}</td></tr>`,
    );
  const more = differences.length > MOST_ROWS ? `…and ${differences.length - MOST_ROWS} more.` : '';
  const body = html`${rows.length > 0 ? html`<table cellpadding="4">${rows}</table>${more}` : html`<p>They compute the same.</p>`}
    <footer><button value="open">Open the file</button><button class="primary" value="">Close</button></footer>`;
  shell.ask(`Compared with ${file.name}`, body, (choice) => choice && shell.project.open(other, file.name));
}
