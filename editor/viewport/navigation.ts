import { type Camera, type Projection, zoomCamera } from '../../src/formats/picture/camera.ts';
import { subtract } from '../../src/geometry/algebra/vector.ts';

export const ARROW_KEYS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const RADIANS_PER_PIXEL = 0.008;

export interface Navigable {
  readonly projection: Projection;
  /** In a flat view a plain drag pans. */
  readonly flat: boolean;
  steer(camera: Camera): void;
  clickAt(x: number, y: number, extend: boolean): void;
}

/** Turns the mouse, fingers and keys into moves of the camera. */
export class Navigation {
  private readonly view: Navigable;
  private readonly pointers = new Map<number, readonly [number, number]>();
  private travel = 0;

  constructor(view: Navigable) {
    this.view = view;
  }

  readonly press = (event: PointerEvent): void => {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.travel = this.pointers.size > 0 ? Infinity : 0;
    this.pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
  };

  readonly drag = (event: PointerEvent): void => {
    const last = this.pointers.get(event.pointerId);
    if (!last) return;
    const { offsetX: x, offsetY: y } = event;
    const [dx, dy] = [x - last[0], y - last[1]];
    this.pointers.set(event.pointerId, [x, y]);
    this.travel += Math.hypot(dx, dy);
    if (this.travel < 4) return;
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const spread = (px: number, py: number) => Math.max(1, Math.hypot(px - other[0], py - other[1]));
      this.pan(dx / 2, dy / 2);
      this.zoom((x + other[0]) / 2, (y + other[1]) / 2, spread(...last) / spread(x, y));
    } else if (event.buttons !== 1 || event.shiftKey || (this.view.flat && !event.altKey)) this.pan(dx, dy);
    else this.orbit(dx, dy);
  };

  readonly release = (event: PointerEvent): void => {
    const clicked = this.pointers.delete(event.pointerId) && event.type === 'pointerup' && this.travel < 4;
    if (!clicked || event.button !== 0) return;
    this.view.clickAt(event.offsetX, event.offsetY, event.shiftKey || event.ctrlKey || event.metaKey);
  };

  readonly wheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 5 : 1);
    this.zoom(event.offsetX, event.offsetY, Math.exp(Math.max(-300, Math.min(300, pixels)) * 0.0015));
  };

  /** @returns whether the key moves the camera */
  key({ key, shiftKey }: KeyboardEvent): boolean {
    const direction = ARROW_KEYS[key];
    const { width, height } = this.view.projection.size;
    if (direction && (shiftKey || this.view.flat)) this.pan(-30 * direction[0], -30 * direction[1]);
    else if (direction) this.orbit(20 * direction[0], 20 * direction[1]);
    else if (['+', '=', '-'].includes(key)) this.zoom(width / 2, height / 2, key === '-' ? 1.25 : 0.8);
    else return false;
    return true;
  }

  private pan(dx: number, dy: number): void {
    const { projection } = this.view;
    this.view.steer({ ...projection.camera, target: subtract(projection.camera.target, projection.shift(dx, dy)) });
  }

  private orbit(dx: number, dy: number): void {
    const { camera } = this.view.projection;
    const elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, camera.elevation + dy * RADIANS_PER_PIXEL));
    this.view.steer({ ...camera, azimuth: camera.azimuth - dx * RADIANS_PER_PIXEL, elevation });
  }

  private zoom(x: number, y: number, factor: number): void {
    this.view.steer(zoomCamera(this.view.projection, x, y, factor));
  }
}
