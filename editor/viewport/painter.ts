import type { Projection } from '../../src/formats/picture/camera.ts';
import { subjectOf } from '../../src/formats/picture/camera.ts';
import { gridOf } from '../../src/formats/picture/grid.ts';
import { type Layer, type Mark, type MarkOptions, markLayers } from '../../src/formats/picture/marks.ts';
import { boundsOf, boxExtent } from '../../src/geometry/drawing/bounds.ts';
import { sameData } from '../../src/graph/value.ts';
import { paintBackdrop } from './backdrop.ts';
import { pick } from './pick.ts';
import type { Renderer } from './renderer.ts';

const NO_WEBGL = 'WebGL 2 is not available, so geometry cannot be drawn. Editing, results and export still work.';

/** All that a picture depends on. */
export interface Sight extends MarkOptions {
  readonly layers: readonly Layer[];
  readonly projection: Projection;
  readonly grid: boolean;
}

/** Keeps two canvases painted, at most once a frame and only when something has changed. */
export class Painter {
  /** Why geometry is not drawn, while that is so. */
  trouble: string | undefined;
  private readonly backdrop: HTMLCanvasElement;
  private readonly changed: () => void;
  private readonly listening = new AbortController();
  private renderer: Renderer | undefined;
  private frame = 0;
  private painted: unknown;
  private shown: { marks: readonly Mark[]; projection: Projection; radius: number } | undefined;

  constructor(backdrop: HTMLCanvasElement, picture: HTMLCanvasElement, changed: () => void) {
    this.backdrop = backdrop;
    this.changed = changed;
    const { signal } = this.listening;
    const lost = 'The graphics context was lost. Waiting for the browser to restore it.';
    picture.addEventListener('webglcontextlost', () => this.report(lost), { signal });
    picture.addEventListener('webglcontextrestored', () => this.report(undefined), { signal });
    this.start(picture).catch(() => this.report('The renderer could not be loaded. Reload the page to draw.'));
  }

  show(sight: Sight): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.paint(sight));
  }

  /** The node whose geometry shows at a pixel. */
  pick(x: number, y: number): string | undefined {
    return this.shown && pick(this.shown.marks, this.shown.projection, this.shown.radius, x, y);
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.listening.abort();
    this.renderer?.dispose();
  }

  private async start(picture: HTMLCanvasElement): Promise<void> {
    const context = await Promise.resolve().then(() => picture.getContext('webgl2', { antialias: true }));
    if (!context) return this.report(NO_WEBGL);
    const { Renderer } = await import('./renderer.ts');
    if (this.listening.signal.aborted) return;
    this.renderer = new Renderer(picture, context);
    this.report(undefined);
  }

  private report(trouble: string | undefined): void {
    this.trouble = trouble;
    this.painted = undefined;
    this.changed();
  }

  private paint({ projection, layers, grid, ...options }: Sight): void {
    const state = [projection.camera, projection.size, devicePixelRatio, options, grid, layers];
    if (sameData(state, this.painted)) return;
    this.painted = state;
    const { theme } = options;
    const box = boundsOf(subjectOf(layers.flatMap(({ drawings }) => drawings)));
    const radius = (box && boxExtent(box).radius) || projection.camera.radius;
    const marks = markLayers(layers, options);
    this.shown = { marks, projection, radius };
    paintBackdrop(this.backdrop, projection, grid ? gridOf(projection, box, theme) : undefined, theme);
    this.renderer?.render(marks, projection, radius, Math.min(2, devicePixelRatio));
  }
}
