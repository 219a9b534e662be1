import { html, nothing } from 'lit';
import type { Profile } from '../../src/geometry/drawing/drawing.ts';
import { formatNumber } from '../../src/geometry/errors.ts';
import type { InspectedValue } from '../../src/graph/protocol.ts';
import type { Json } from '../../src/graph/socket.ts';
import '../viewport/plot.ts';
import { cellText, profileOf, tableOf } from './table.ts';

/** Rows that a table shows. Copying takes them all. */
export const SHOWN_ROWS = 200;

function shortCell(cell: Json): string {
  if (typeof cell === 'number') return formatNumber(cell, Math.abs(cell) >= 1e4 ? 10 : 6);
  const text = cellText(cell);
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

const profiles = new WeakMap<InspectedValue, Profile | undefined>();

/** One output in full: a plot where it has a shape, its table, and buttons to copy it. */
export function renderOutput(name: string, value: InspectedValue, copy: (form: 'table' | 'json') => void) {
  const table = tableOf(value);
  if (!profiles.has(value)) profiles.set(value, profileOf(name, value));
  const profile = profiles.get(value);
  const cut = value.truncated || (table !== undefined && table.rows.length > SHOWN_ROWS);
  return html`${profile ? html`<rg-plot .profile=${profile}></rg-plot>` : nothing}
    ${
      table
        ? html`<div class="table" tabindex="0" role="group" aria-label="Values of ${name}"><table>
            <thead><tr>${table.columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
            <tbody>${table.rows.slice(0, SHOWN_ROWS).map((row) => html`<tr>${row.map((cell) => html`<td>${shortCell(cell)}</td>`)}</tr>`)}</tbody>
          </table></div>`
        : html`<p class="exact">${cellText(value.json)}</p>`
    }
    <div class="copy">
      <span>${cut ? `Up to ${SHOWN_ROWS} items shown; a copy has all` : ''}</span>
      ${table ? html`<button @click=${() => copy('table')}>Copy table</button>` : nothing}
      <button @click=${() => copy('json')}>Copy JSON</button>
    </div>`;
}
