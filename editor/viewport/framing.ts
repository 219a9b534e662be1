import {
  type Camera,
  DIRECTIONS,
  fitCamera,
  naturalView,
  Projection,
  type Size,
  subjectOf,
  type ViewName,
} from '../../src/formats/picture/camera.ts';
import type { Box } from '../../src/geometry/algebra/points.ts';
import { boundsOf, boxExtent } from '../../src/geometry/drawing/bounds.ts';
import type { Drawing } from '../../src/geometry/drawing/drawing.ts';
import { sameData } from '../../src/graph/value.ts';

/** The strip at the top that a fit leaves to the buttons, in pixels. */
const TOOLS_HEIGHT = 28;

/** The camera, and when it moves by itself. */
export class Framing {
  size: Size = { width: 1, height: 1 };
  view: ViewName = 'top';
  private camera: Camera = { ...DIRECTIONS.top, target: [0, 0, 0], radius: 2 };
  private seen: Box | undefined;
  private fitted: Size | undefined;
  private steered = false;
  private chosen = false;

  get projection(): Projection {
    return new Projection(this.camera, this.size);
  }

  /** Forgets what the user did, for another graph. */
  reset(): void {
    this.seen = this.fitted = undefined;
    this.steered = this.chosen = false;
  }

  steer(camera: Camera): void {
    if (camera.azimuth !== this.camera.azimuth || camera.elevation !== this.camera.elevation) {
      this.view = 'orbit';
      this.chosen = true;
    }
    this.camera = camera;
    this.steered = true;
  }

  choose(view: ViewName, drawings: readonly Drawing[]): void {
    this.chosen = true;
    this.turn(view);
    this.fit(drawings);
  }

  fit(drawings: readonly Drawing[]): void {
    const { width, height } = this.size;
    const free = { width, height: Math.max(height / 2, height - TOOLS_HEIGHT) };
    const below = new Projection(fitCamera(drawings, this.camera, free), free);
    const target = below.unproject(width / 2, free.height - height / 2);
    this.camera = { ...below.camera, target, radius: (below.pixel * Math.min(width, height)) / 2 };
    this.fitted = this.size;
    this.steered = false;
  }

  /** Fits the first results, and later ones that have left the picture. A view that the user set stays if it can. */
  follow(drawings: readonly Drawing[]): void {
    const box = boundsOf(subjectOf(drawings));
    if (!box) return;
    const before = this.seen;
    const changed = !sameData(box, before);
    this.seen = box;
    const view = this.chosen || !changed ? this.view : naturalView(drawings);
    if (view !== this.view || !before) {
      if (!this.chosen) this.turn(view);
      this.fit(drawings);
    } else if (this.steered) {
      if (changed && this.sight(box) === 'lost' && this.sight(before) !== 'lost') this.fit(drawings);
    } else if (this.fitted !== this.size || (changed && this.sight(box) !== 'whole')) this.fit(drawings);
  }

  private turn(view: ViewName): void {
    this.view = view;
    this.camera = { ...this.camera, ...DIRECTIONS[view] };
  }

  private sight(box: Box): 'whole' | 'partly' | 'lost' {
    const { projection, size, camera } = this;
    const { center, radius } = boxExtent(box);
    const [x, y] = projection.project(center);
    const [across, up] = projection.axes.map(
      (axis) =>
        axis.reduce((sum, part, k) => sum + Math.abs(part) * (box.max[k] - box.min[k]), 0) / (2 * projection.pixel),
    );
    const [dx, dy] = [Math.abs(x - size.width / 2), Math.abs(y - size.height / 2)];
    const share = radius / camera.radius;
    if (dx - across > size.width / 2 || dy - up > size.height / 2 || share > 20 || (share > 0 && share < 0.02))
      return 'lost';
    // Seen askew, a box overstates what it holds.
    const slack = this.view === 'orbit' ? 0.7 : 1;
    const spills = dx + slack * across > size.width / 2 || dy + slack * up > size.height / 2;
    return spills || (share > 0 && share < 0.2) ? 'partly' : 'whole';
  }
}
