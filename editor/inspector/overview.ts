import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { isWire, own } from '../../src/graph/document.ts';
import { withFields } from '../../src/graph/edits.ts';
import '../controls/control.ts';
import type { Workbench } from '../state/workbench.ts';

const MOST_SLIDERS = 40;

/** The trimmed text of the field that changed; `undefined` when it is empty. */
export const enteredText = (event: Event) => (event.target as HTMLInputElement).value.trim() || undefined;

/** With no node selected: the graph's title, its description and its sliders. */
export function renderOverview(workbench: Workbench) {
  const { title = '', description = '', nodes } = workbench.graph;
  const set = (field: 'title' | 'description') => (event: Event) =>
    workbench.edit((graph) => withFields(graph, { [field]: enteredText(event) }));
  const sliders = Object.entries(nodes)
    .filter(([, { type, inputs }]) => type === 'input.slider' && !isWire(own(inputs, 'value')))
    .slice(0, MOST_SLIDERS);
  const rows = repeat(
    sliders,
    ([id]) => id,
    ([id, node]) => html`<div class="row" role="group" aria-label=${node.title ?? id}><span>${node.title ?? id}</span>
      <rg-control .workbench=${workbench} .nodeId=${id} .input=${'value'}></rg-control></div>`,
  );
  const { size } = workbench.selection;
  return html`<header>
      <input class="title" aria-label="Graph title" placeholder="Untitled graph" .value=${title} @change=${set('title')} />
    </header>
    <textarea aria-label="Graph description" placeholder="Add a description" rows="2" .value=${description}
      @change=${set('description')}></textarea>
    ${sliders.length > 0 ? html`<h3>Sliders</h3><div class="columns">${rows}</div>` : nothing}
    <p class="muted">${size > 1 ? `${size} nodes are selected. ` : ''}Select a node to see its values and help.</p>`;
}
