import { html, LitElement, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { subjectOf, type ViewName } from '../../src/formats/picture/camera.ts';
import { gridOf } from '../../src/formats/picture/grid.ts';
import { type Layer, legendOf, type Mark, markLayers } from '../../src/formats/picture/marks.ts';
import type { Theme } from '../../src/formats/picture/palette.ts';
import { boundsOf, boxExtent } from '../../src/geometry/drawing/bounds.ts';
import { sameData } from '../../src/graph/value.ts';
import type { Workbench, WorkbenchEvent } from '../state/workbench.ts';
import { paintBackdrop } from './backdrop.ts';
import { renderFigures } from './figures.ts';
import { Framing } from './framing.ts';
import { HandleLayer, handleStyles } from './handle-layer.ts';
import { Navigation } from './navigation.ts';
import { pick } from './pick.ts';
import type { Renderer } from './renderer.ts';
import { GraphScene, STALE_AFTER } from './scene.ts';
import { viewportStyles } from './styles.ts';
import { Timeline } from './timeline.ts';

const VIEWS: readonly { view: ViewName; name: string; key: string }[] = [
  { view: 'orbit', name: '3D', key: '0' },
  { view: 'top', name: 'Top', key: '7' },
  { view: 'front', name: 'Front', key: '1' },
  { view: 'right', name: 'Right', key: '3' },
];

const NO_WEBGL = 'WebGL 2 is not available, so geometry cannot be drawn. Editing, results and export still work.';

/** Shows the results of a workbench's graph. It paints only when something has changed. */
export class Viewport extends LitElement {
  static override properties = {
    workbench: { attribute: false },
    theme: {},
    grid: { state: true },
    nets: { state: true },
    trouble: { state: true },
  };
  static override styles = [viewportStyles, handleStyles];

  workbench!: Workbench;
  theme: Theme = 'light';
  private grid = true;
  private nets = false;
  private trouble: string | undefined;

  private readonly framing = new Framing();
  private readonly timeline = new Timeline(() => this.requestUpdate());
  private readonly navigation = this.makeNavigation();
  private scene!: GraphScene;
  private handleLayer!: HandleLayer;
  private renderer: Renderer | undefined;
  private connection: AbortController | undefined;
  private layers: readonly Layer[] = [];
  private marks: readonly Mark[] = [];
  private painted: unknown;
  private path = '';
  private pressed = false;
  private frame: number | undefined;
  private dimming: ReturnType<typeof setTimeout> | undefined;

  /** Where the camera stands, to map between space and the viewport's pixels. */
  get projection() {
    return this.framing.projection;
  }

  /** Shows the selected nodes whole, or with `all` or no selection, everything. */
  fit(all = false): void {
    const selected = all ? [] : this.layers.flatMap((layer) => (layer.selected ? layer.drawings : []));
    const some = boundsOf(selected) !== undefined;
    this.framing.fit(some ? selected : this.drawings);
    if (some) this.framing.steer(this.projection.camera);
    this.requestUpdate();
  }

  /** The present view as a file, once the results are current. `graph` is text for it to carry. */
  async picture(format: 'png' | 'svg', graph?: string): Promise<Uint8Array> {
    const { renderPicture } = await import('../../src/formats/picture/picture.ts');
    await this.workbench.plugin.engine.settled();
    await this.updateComplete;
    const { theme, nets, grid } = this;
    const { camera, size } = this.projection;
    const weight = format === 'png' ? 2 : 1;
    const [width, height] = [size.width, size.height].map((side) => Math.round(side * weight));
    const layers = this.layers.map((layer) => ({ ...layer, selected: false }));
    const { time } = this.timeline;
    return renderPicture(layers, { format, width, height, weight, camera, theme, nets, grid, time, graph });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.disconnect();
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected && this.workbench !== undefined;
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('workbench') || !this.scene) {
      this.disconnect();
      this.scene = new GraphScene(this.workbench);
      this.handleLayer = new HandleLayer(this.workbench);
      this.framing.reset();
    }
    const path = this.workbench.engineId('');
    if (path !== this.path) this.framing.reset();
    this.path = path;
    this.layers = this.scene.layers(this.theme);
    const { drawings } = this;
    if (!this.pressed && this.framing.size.width > 1) this.framing.follow(drawings);
    this.timeline.cover(drawings);
  }

  protected override render() {
    const { navigation, layers, workbench } = this;
    const colors = new Map(layers.map(({ id, color }) => [id, color]));
    const legend = legendOf(layers);
    const { idle } = workbench.plugin.engine;
    const empty = idle && this.drawings.length === 0 ? 'Nothing to show: add a node that makes geometry.' : undefined;
    const message = this.trouble ?? empty;
    return html`<div class="stage" @keydown=${this.onKey}>
        <canvas class="backdrop" aria-hidden="true"></canvas>
        <canvas class="picture" tabindex="0" role="application" aria-busy=${!idle}
          aria-label="Viewport. Arrow keys turn or pan, plus and minus zoom, F fits."
          @pointerdown=${navigation.press} @pointermove=${navigation.drag} @pointerup=${navigation.release}
          @pointercancel=${navigation.release} @wheel=${navigation.wheel} @dblclick=${() => this.fit()}
          @contextmenu=${(event: Event) => event.preventDefault()}
          @webglcontextlost=${() => this.recover('The graphics context was lost. Waiting for the browser to restore it.')}
          @webglcontextrestored=${() => this.recover(undefined)}></canvas>
        ${this.handleLayer.render(this.scene.handles(), this.projection, (id) => colors.get(id) ?? 'gray')}
        ${this.renderTools()}
        ${
          legend.length > 0
            ? html`<ul class="legend card" aria-label="Legend">${legend.map(
                ({ label, color }) => html`<li><i style=${styleMap({ background: color })}></i>${label}</li>`,
              )}</ul>`
            : nothing
        }
        ${layers.some(({ stale }) => stale) ? html`<div class="updating card">Updating…</div>` : nothing}
        ${message ? html`<p class="message card" role="status">${message}</p>` : nothing} ${this.timeline.render()}
      </div>
      ${renderFigures(layers, workbench.graph, this.theme)}`;
  }

  protected override updated(): void {
    if (!this.connection) this.connect();
    this.frame ??= requestAnimationFrame(() => this.paint());
    if (this.workbench.plugin.engine.idle || this.dimming !== undefined) return;
    this.dimming = setTimeout(() => {
      this.dimming = undefined;
      this.requestUpdate();
    }, STALE_AFTER);
  }

  private get drawings() {
    return this.layers.flatMap((layer) => layer.drawings);
  }

  private get extent() {
    const box = boundsOf(subjectOf(this.drawings));
    return { box, radius: (box && boxExtent(box).radius) || this.projection.camera.radius };
  }

  private canvas(name: 'backdrop' | 'picture'): HTMLCanvasElement {
    return this.renderRoot.querySelector(`.${name}`) as HTMLCanvasElement;
  }

  private renderTools() {
    const views = VIEWS.map(
      ({ view, name, key }) => html`<button aria-pressed=${this.framing.view === view} title="${name} view (${key})"
        @click=${() => this.choose(view)}>${name}</button>`,
    );
    const toggle = (option: 'grid' | 'nets') => () => {
      this[option] = !this[option];
    };
    return html`<div class="tools">
      <div class="card" role="group" aria-label="View">${views}</div>
      <div class="card" role="group" aria-label="Display">
        <button aria-pressed=${this.grid} title="Grid and axes" @click=${toggle('grid')}>Grid</button>
        <button aria-pressed=${this.nets} title="Control nets" @click=${toggle('nets')}>Nets</button>
        <button title="Fit everything (Home); F fits the selection" @click=${() => this.fit(true)}>Fit</button>
      </div>
    </div>`;
  }

  private choose(view: ViewName): void {
    this.framing.choose(view, this.drawings);
    this.requestUpdate();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLInputElement) return;
    const view = VIEWS.find(({ key }) => key === event.key)?.view;
    if (view) this.choose(view);
    else if (event.key === 'f' || event.key === 'Home') this.fit(event.key === 'Home');
    else if (!this.navigation.key(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private makeNavigation(): Navigation {
    const { framing } = this;
    return new Navigation({
      get projection() {
        return framing.projection;
      },
      get flat() {
        return framing.view !== 'orbit';
      },
      steer: (camera) => {
        framing.steer(camera);
        this.requestUpdate();
      },
      clickAt: (x, y, extend) => {
        const id = pick(this.marks, this.projection, this.extent.radius, x, y);
        const selection = new Set(extend ? this.workbench.selection : []);
        if (id !== undefined && !selection.delete(id)) selection.add(id);
        this.workbench.select(selection);
      },
    });
  }

  private connect(): void {
    this.connection = new AbortController();
    const { signal } = this.connection;
    signal.addEventListener(
      'abort',
      this.workbench.subscribe((event) => this.onWorkbench(event)),
    );
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width < 2 || contentRect.height < 2) return;
      this.framing.size = { width: contentRect.width, height: contentRect.height };
      this.requestUpdate();
    });
    observer.observe(this.canvas('picture'));
    signal.addEventListener('abort', () => observer.disconnect());
    // The camera holds still during any drag, be it of a slider in another pane.
    const track = ({ buttons }: MouseEvent) => {
      if (this.pressed && buttons === 0) this.requestUpdate();
      this.pressed = buttons !== 0;
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      addEventListener(type, track, { signal, capture: true, passive: true });
    }
    this.startRenderer(signal).catch(() => this.recover('The renderer could not be loaded. Reload the page to draw.'));
  }

  private disconnect(): void {
    this.connection?.abort();
    this.renderer?.dispose();
    this.timeline.pause();
    this.connection = this.renderer = undefined;
  }

  private async startRenderer(signal: AbortSignal): Promise<void> {
    const canvas = this.canvas('picture');
    const context = await Promise.resolve().then(() => canvas.getContext('webgl2', { antialias: true }));
    if (!context) return this.recover(NO_WEBGL);
    const { Renderer } = await import('./renderer.ts');
    if (signal.aborted) return;
    this.renderer = new Renderer(canvas, context);
    this.recover(undefined);
  }

  private recover(trouble: string | undefined): void {
    this.trouble = trouble;
    this.painted = undefined;
    this.requestUpdate();
  }

  private onWorkbench(event: WorkbenchEvent): void {
    if (event.type === 'results') this.scene.refresh(event.changed);
    if (event.type === 'opened') this.scene.reset();
    if (event.type === 'opened' || event.type === 'reframe') this.framing.reset();
    this.requestUpdate();
  }

  private paint(): void {
    this.frame = undefined;
    const { projection, theme, nets, grid, layers } = this;
    const options = { theme, nets, time: this.timeline.time };
    const state = [projection.camera, projection.size, devicePixelRatio, options, grid, layers];
    if (!this.connection || sameData(state, this.painted)) return;
    this.painted = state;
    const { box, radius } = this.extent;
    this.marks = markLayers(layers, options);
    paintBackdrop(this.canvas('backdrop'), projection, grid ? gridOf(projection, box, theme) : undefined, theme);
    this.renderer?.render(this.marks, projection, radius, Math.min(2, devicePixelRatio));
  }
}

if (!customElements.get('rg-viewport')) customElements.define('rg-viewport', Viewport);
