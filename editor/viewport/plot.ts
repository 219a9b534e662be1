import { css, html, LitElement } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type uPlot from 'uplot';
import { THEMES, type Theme } from '../../src/formats/picture/palette.ts';
import type { Profile } from '../../src/geometry/drawing/drawing.ts';
import { formatNumber } from '../../src/geometry/errors.ts';

const DASHES = [[], [6, 3], [2, 3]];

/** A profile as a line chart. Hovering reads values; dragging zooms, and a double click zooms out. */
export class Plot extends LitElement {
  static override properties = { profile: { attribute: false }, theme: {}, pointed: { state: true } };
  static override styles = css`
    :host { display: flex; flex-direction: column; min-height: 0; font-size: 11px; color: var(--rg-muted); }
    .key { display: flex; gap: 10px; white-space: nowrap; overflow: hidden; font-variant-numeric: tabular-nums; }
    .key i { display: inline-block; width: 12px; margin-right: 4px; border-top: 2px solid; vertical-align: middle; }
    .key :last-child { margin-left: auto; }
    .chart { position: relative; flex: 1; min-height: 0; overflow: hidden; }
    .uplot, .u-over, .u-under, .u-axis, .u-select, .u-cursor-x { position: absolute; }
    .u-wrap { position: relative; user-select: none; }
    canvas { display: block; position: relative; width: 100%; height: 100%; }
    .u-select { background: #8883; pointer-events: none; }
    .u-cursor-x { top: 0; left: 0; height: 100%; border-right: 1px dashed var(--rg-muted); pointer-events: none; }
    .u-off { display: none; }
  `;

  profile!: Profile;
  theme: Theme = 'light';
  private pointed: number | undefined;
  private chart: uPlot | undefined;
  private look = '';
  private readonly observer = new ResizeObserver(() => void this.draw());

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    this.chart?.destroy();
    this.chart = undefined;
  }

  protected override render() {
    const { x, series } = this.profile;
    const reading = ({ label, values }: Profile['x']) => {
      const value = values[this.pointed ?? -1];
      return value === undefined ? label : `${label} ${formatNumber(value)}`;
    };
    const key = series.map((line, i) => {
      const style = styleMap({ color: this.color(i), borderTopStyle: ['solid', 'dashed', 'dotted'][i % 3] });
      return html`<span><i style=${style}></i>${reading(line)}</span>`;
    });
    const summary = `${series.map(({ label }) => label).join(', ')} against ${x.label}`;
    return html`<div class="key">${key}<span>${reading(x)}</span></div>
      <div class="chart" role="img" aria-label=${summary}></div>`;
  }

  protected override updated(changed: Map<string, unknown>): void {
    if (changed.has('profile') || changed.has('theme')) void this.draw();
  }

  private color(index: number): string {
    const { nodes } = THEMES[this.theme];
    return nodes[index % nodes.length];
  }

  private async draw(): Promise<void> {
    const { default: Chart } = await import('uplot');
    const box = this.renderRoot.querySelector<HTMLElement>('.chart');
    if (!box?.clientWidth || !box.clientHeight) return;
    const { x, series } = this.profile;
    const data: uPlot.AlignedData = [x.values, ...series.map(({ values }) => values)];
    const [width, height] = [box.clientWidth, box.clientHeight];
    const look = [this.theme, series.length, width, height].join();
    if (this.chart && look === this.look) return this.chart.setData(data);
    this.look = look;
    this.chart?.destroy();
    const axis = {
      stroke: '#7d8696',
      font: '10px system-ui, sans-serif',
      grid: { stroke: '#8882', width: 1 },
      ticks: { show: false },
      gap: 3,
      values: (_: uPlot, ticks: number[]) => ticks.map((tick) => formatNumber(tick, 6)),
    };
    const point = ({ cursor }: uPlot) => {
      this.pointed = cursor.idx ?? undefined;
    };
    const lines = series.map((_, i) => ({ stroke: this.color(i), width: 1.5, dash: DASHES[i % 3] }));
    const options: uPlot.Options = {
      width,
      height,
      padding: [8, 10, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false } },
      scales: { x: { time: false } },
      axes: [
        { ...axis, size: 20 },
        { ...axis, size: 44, space: 22 },
      ],
      series: [{}, ...lines],
      hooks: { setCursor: [point] },
    };
    this.chart = new Chart(options, data, box);
  }
}

if (!customElements.get('rg-plot')) customElements.define('rg-plot', Plot);
