import { html } from 'lit';
import { fromFragment, holdsGraph, LONGEST_LINK, toFragment } from '../../src/graph/link.ts';
import type { Shell } from '../shell/commands.ts';

export async function shareLink(shell: Shell): Promise<void> {
  const link = location.href.split('#')[0] + (await toFragment(shell.workbench.document));
  if (link.length > LONGEST_LINK) {
    const body = html`<p style="max-width: 44ch">With its data, this graph makes a link of ${link.length.toLocaleString('en-US')}
      characters, which chat and mail programs would cut short. Share the file instead.</p>
      <footer><button value="">Cancel</button><button class="primary" value="save" autofocus>Save the file</button></footer>`;
    shell.ask('Too long for a link', body, (choice) => choice && shell.project.save());
    return;
  }
  const select = (event: Event) => (event.target as HTMLInputElement).select();
  const body = html`<p>The link holds the whole graph. Nothing is sent to a server.</p>
    <input aria-label="Link" readonly style="width: 100%; height: 26px" .value=${link} @focus=${select} />
    <footer><button value="">Close</button><button class="primary" value="copy">Copy</button></footer>`;
  shell.ask('Share a link', body, async (choice) => {
    if (!choice) return;
    await navigator.clipboard.writeText(link);
    shell.workbench.notify('The link is on the clipboard.');
  });
}

/** Opens the graph in the page's address, and takes it out of there so that a reload brings back later edits instead. */
export async function openLink({ project }: Shell): Promise<void> {
  if (!holdsGraph(location.hash)) return;
  if (await project.open(await fromFragment(location.hash)))
    history.replaceState(null, '', location.href.split('#')[0]);
}
