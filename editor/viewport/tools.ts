import { html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { ViewName } from '../../src/formats/picture/camera.ts';
import { type Layer, legendOf } from '../../src/formats/picture/marks.ts';

export const VIEWS: readonly { view: ViewName; name: string; key: string }[] = [
  { view: 'orbit', name: '3D', key: '0' },
  { view: 'top', name: 'Top', key: '7' },
  { view: 'front', name: 'Front', key: '1' },
  { view: 'right', name: 'Right', key: '3' },
];

export type Option = 'grid' | 'nets' | 'plots';

interface Tools {
  readonly view: ViewName;
  readonly grid: boolean;
  readonly nets: boolean;
  /** Absent when there are none. */
  readonly plots?: boolean;
  choose(view: ViewName): void;
  toggle(option: Option): void;
  fit(): void;
}

export function renderTools({ view: current, grid, nets, plots, choose, toggle, fit }: Tools) {
  const views = VIEWS.map(
    ({ view, name, key }) => html`<button aria-pressed=${current === view} title="${name} view (${key})"
      @click=${() => choose(view)}>${name}</button>`,
  );
  return html`<div class="tools">
    <div class="card" role="group" aria-label="View">${views}</div>
    <div class="card" role="group" aria-label="Display">
      <button aria-pressed=${grid} title="Grid and axes" @click=${() => toggle('grid')}>Grid</button>
      <button aria-pressed=${nets} title="Control nets" @click=${() => toggle('nets')}>Nets</button>
      ${plots === undefined ? nothing : html`<button aria-pressed=${plots} title="Plots and parameter domains" @click=${() => toggle('plots')}>Plots</button>`}
      <button title="Fit everything (Home); F fits the selection" @click=${fit}>Fit</button>
    </div>
  </div>`;
}

export function renderLegend(layers: readonly Layer[]) {
  const entries = legendOf(layers).map(
    ({ label, color }) => html`<li><i style=${styleMap({ background: color })}></i>${label}</li>`,
  );
  return entries.length > 0 ? html`<ul class="legend card" aria-label="Legend">${entries}</ul>` : nothing;
}
