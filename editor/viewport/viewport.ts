import { html, LitElement, nothing } from 'lit';
import type { ViewName } from '../../src/formats/picture/camera.ts';
import type { Layer } from '../../src/formats/picture/marks.ts';
import type { Theme } from '../../src/formats/picture/palette.ts';
import { boundsOf } from '../../src/geometry/drawing/bounds.ts';
import type { Workbench, WorkbenchEvent } from '../state/workbench.ts';
import { figuresOf } from './figures.ts';
import { Framing } from './framing.ts';
import { HandleLayer, handleStyles } from './handle-layer.ts';
import { Navigation } from './navigation.ts';
import { Painter } from './painter.ts';
import { GraphScene, STALE_AFTER } from './scene.ts';
import { viewportStyles } from './styles.ts';
import { Timeline } from './timeline.ts';
import { type Option, renderLegend, renderTools, VIEWS } from './tools.ts';

/** Shows the results of a workbench's graph. */
export class Viewport extends LitElement {
  static override properties = {
    workbench: { attribute: false },
    theme: {},
    grid: { state: true },
    nets: { state: true },
    plots: { state: true },
  };
  static override styles = [viewportStyles, handleStyles];

  workbench!: Workbench;
  theme: Theme = 'light';
  private grid = true;
  private nets = false;
  private plots = true;

  private readonly framing = new Framing();
  private readonly timeline = new Timeline(() => this.requestUpdate());
  private readonly navigation = this.makeNavigation();
  private scene!: GraphScene;
  private handleLayer!: HandleLayer;
  private painter: Painter | undefined;
  private connection: AbortController | undefined;
  private layers: readonly Layer[] = [];
  private path = '';
  private pressed = false;
  private dimming: ReturnType<typeof setTimeout> | undefined;

  /** Where the camera stands, to map between space and the viewport's pixels. */
  get projection() {
    return this.framing.projection;
  }

  override focus(): void {
    this.canvas('picture').focus({ preventScroll: true });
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
    const { navigation, layers, workbench, grid, nets } = this;
    const colors = new Map(layers.map(({ id, color }) => [id, color]));
    const figures = figuresOf(layers, workbench.graph, this.theme);
    const plots = figures.length > 0 ? this.plots : undefined;
    const toggle = (option: Option) => {
      this[option] = !this[option];
    };
    const tools = renderTools({
      view: this.framing.view,
      grid,
      nets,
      plots,
      toggle,
      choose: (view) => this.choose(view),
      fit: () => this.fit(true),
    });
    const { idle } = workbench.plugin.engine;
    const empty = idle && this.drawings.length === 0 ? 'Nothing to show: add a node that makes geometry.' : undefined;
    const message = this.painter?.trouble ?? empty;
    return html`<div class="stage" @keydown=${this.onKey}>
        <canvas class="backdrop" aria-hidden="true"></canvas>
        <canvas class="picture" tabindex="0" role="application" aria-busy=${!idle}
          aria-label="Viewport. Arrow keys turn or pan, plus and minus zoom, F fits."
          @pointerdown=${navigation.press} @pointermove=${navigation.drag} @pointerup=${navigation.release}
          @pointercancel=${navigation.release} @wheel=${navigation.wheel} @dblclick=${() => this.fit()}
          @contextmenu=${(event: Event) => event.preventDefault()}></canvas>
        ${this.handleLayer.render(this.scene.handles(), this.projection, (id) => colors.get(id) ?? 'gray')}
        ${tools}${renderLegend(layers)}
        ${layers.some(({ stale }) => stale) ? html`<div class="updating card">Updating…</div>` : nothing}
        ${message ? html`<p class="message card" role="status">${message}</p>` : nothing} ${this.timeline.render()}
      </div>
      ${plots ? html`<div class="figures" role="group" aria-label="Plots" tabindex="0">${figures}</div>` : nothing}`;
  }

  protected override updated(): void {
    if (!this.connection) this.connect();
    const { layers, projection, theme, nets, grid } = this;
    this.painter?.show({ layers, projection, theme, nets, grid, time: this.timeline.time });
    if (this.workbench.plugin.engine.idle || this.dimming !== undefined) return;
    this.dimming = setTimeout(() => {
      this.dimming = undefined;
      this.requestUpdate();
    }, STALE_AFTER);
  }

  private get drawings() {
    return this.layers.flatMap((layer) => layer.drawings);
  }

  private canvas(name: 'backdrop' | 'picture'): HTMLCanvasElement {
    return this.renderRoot.querySelector(`.${name}`) as HTMLCanvasElement;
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
        const id = this.painter?.pick(x, y);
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
    this.painter = new Painter(this.canvas('backdrop'), this.canvas('picture'), () => this.requestUpdate());
  }

  private disconnect(): void {
    this.connection?.abort();
    this.painter?.dispose();
    this.timeline.pause();
    this.connection = this.painter = undefined;
  }

  private onWorkbench(event: WorkbenchEvent): void {
    if (event.type === 'results') this.scene.refresh(event.changed);
    if (event.type === 'opened') this.scene.reset();
    if (event.type === 'opened' || event.type === 'reframe') this.framing.reset();
    this.requestUpdate();
  }
}

if (!customElements.get('rg-viewport')) customElements.define('rg-viewport', Viewport);
