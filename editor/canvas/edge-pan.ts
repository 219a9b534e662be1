import { clamp } from '../drag.ts';
import type { Surface } from './surface.ts';

/** The width of the strip along the pane's edges in which a drag pans, in pixels. */
const STRIP = 16;
/** How long the pointer must be there first, in ms, so that a drag that only ends there does not pan. */
const DELAY = 250;
/** In pixels a millisecond, at the very edge. */
const SPEED = 0.6;

/** Pans the canvas while something is dragged against its edge. */
export class EdgePan {
  private readonly surface: Surface;
  private readonly panned: (pointer: PointerEvent) => void;
  private pointer: PointerEvent | undefined;
  private frame = 0;

  /** @param panned is told when the graph has moved under the resting pointer */
  constructor(surface: Surface, panned: (pointer: PointerEvent) => void) {
    this.surface = surface;
    this.panned = panned;
  }

  follow(pointer: PointerEvent): void {
    this.pointer = pointer;
    this.frame ||= requestAnimationFrame((now) => this.step(now + DELAY, now));
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
  }

  private step(last: number, now: number): void {
    const { pointer, surface } = this;
    this.frame = 0;
    if (!pointer) return;
    const { left, right, top, bottom } = surface.plugin.container.getBoundingClientRect();
    const push = (at: number, low: number, high: number) =>
      clamp((clamp(at, low + STRIP, high - STRIP) - at) / STRIP, -2, 2);
    const [dx, dy] = [push(pointer.clientX, left, right), push(pointer.clientY, top, bottom)];
    if (dx === 0 && dy === 0) return;
    if (now > last) {
      const travel = SPEED * Math.min(now - last, 50);
      surface.panBy(dx * travel, dy * travel);
      this.panned(pointer);
    }
    this.frame = requestAnimationFrame((next) => this.step(Math.max(last, now), next));
  }
}
