import { html, nothing } from 'lit';
import type { Drawing } from '../../src/geometry/drawing/drawing.ts';
import { formatNumber } from '../../src/geometry/errors.ts';

/** Plays all motions on one clock, from the earliest start to the latest end. */
export class Timeline {
  private readonly changed: () => void;
  private start = 0;
  private span = 0;
  private share = 0;
  private frame: number | undefined;

  constructor(changed: () => void) {
    this.changed = changed;
  }

  get time(): number {
    return this.start + this.share * this.span;
  }

  cover(drawings: readonly Drawing[]): void {
    const clocks = drawings.flatMap((drawing) => (drawing.kind === 'motion' ? [drawing.poses.times] : []));
    const start = clocks.reduce((least, times) => Math.min(least, times[0] ?? least), Infinity);
    const end = clocks.reduce((most, times) => Math.max(most, times.at(-1) ?? most), -Infinity);
    [this.start, this.span] = end > start ? [start, end - start] : [0, 0];
    if (this.span === 0) this.pause();
  }

  pause(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }

  toggle(): void {
    if (this.frame === undefined) this.play(performance.now());
    else this.pause();
    this.changed();
  }

  render() {
    if (this.span === 0) return nothing;
    const playing = this.frame !== undefined;
    const elapsed = formatNumber(Number((this.share * this.span).toPrecision(3)));
    const scrub = (event: Event) => {
      this.pause();
      this.share = (event.target as HTMLInputElement).valueAsNumber;
      this.changed();
    };
    return html`<div class="timeline card" role="group" aria-label="Timeline">
      <button aria-label=${playing ? 'Pause' : 'Play'} @click=${() => this.toggle()}>
        <svg viewBox="0 0 12 12" aria-hidden="true"><path d=${playing ? 'M2 1h3v10H2zM7 1h3v10H7z' : 'M2 1l9 5-9 5z'} /></svg>
      </button>
      <input type="range" min="0" max="1" step="0.001" aria-label="Time"
        aria-valuetext=${`${elapsed} of ${formatNumber(this.span, 3)}`} .value=${String(this.share)} @input=${scrub} />
      <span>${elapsed} / ${formatNumber(this.span, 3)}</span>
    </div>`;
  }

  private play(last: number): void {
    this.frame = requestAnimationFrame((now) => {
      // Times are taken for seconds where that gives something to watch.
      const seconds = this.span >= 3 && this.span <= 60 ? this.span : 6;
      this.share = (this.share + Math.max(0, now - last) / (1000 * seconds)) % 1;
      this.play(now);
      this.changed();
    });
  }
}
