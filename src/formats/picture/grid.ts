import type { Box } from '../../geometry/algebra/points.ts';
import type { Vec } from '../../geometry/algebra/vector.ts';
import { boxExtent } from '../../geometry/drawing/bounds.ts';
import type { Projection } from './camera.ts';
import { AXIS_COLORS, THEMES, type Theme } from './palette.ts';

/** In pixels. The grid lies behind everything else. */
export interface Grid {
  readonly lines: { from: Vec; to: Vec; color: string; opacity: number }[];
  readonly labels: { text: string; x: number; y: number; align: 'start' | 'middle' }[];
  readonly step: number;
}

/** The least of 1, 2 and 5 times a power of ten that is no less than `length`. */
function roundStep(length: number): number {
  const power = Math.floor(Math.log10(length));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((step) => step >= length) ?? length;
}

function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step - 1e-6);
  const count = Math.min(400, Math.floor(high / step + 1e-6) - first + 1);
  return Array.from({ length: count || 0 }, (_, i) => (first + i) * step);
}

export function formatTick(value: number): string {
  const rounded = Number(value.toPrecision(15));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e9);
  return (plain ? String(rounded) : rounded.toExponential()).replace(/^-/, '−');
}

/** Seen along an axis: graph paper over the whole picture, with figures. Otherwise: a floor under the scene. */
export function gridOf(projection: Projection, scene: Box | undefined, theme: Theme): Grid {
  const { axes, pixel, size, camera } = projection;
  const [across, up] = axes.map((axis) => axis.indexOf(1));
  const flat = across >= 0 && up >= 0;
  const { center, radius } = scene ? boxExtent(scene) : { center: camera.target, radius: 0 };
  const reach = Math.min(1.1 * radius || camera.radius, 3 * camera.radius);
  const longest = Math.max(...camera.target.map((x) => Math.abs(x) / camera.radius));
  const step = roundStep(flat ? (longest > 1e4 ? 84 : 40) * pixel : reach / 7);
  const middle = reach < radius ? camera.target : center;
  const [low, high] = flat
    ? [projection.unproject(0, size.height), projection.unproject(size.width, 0)]
    : [Math.floor, Math.ceil].map((round, i) => middle.map((x) => step * round((x + (i ? reach : -reach)) / step)));
  const floor = scene && Math.abs(center[2]) > 2 * radius ? scene.min[2] : 0;
  const base = flat ? camera.target : [0, 0, floor];
  const grid: Grid = { lines: [], labels: [], step };
  const pair = flat ? [across, up] : [0, 1];
  for (const [fixed, along] of [pair, pair.toReversed()]) {
    for (const value of multiples(step, low[fixed], high[fixed])) {
      const [from, to] = [low, high].map((end) => projection.project(base.with(fixed, value).with(along, end[along])));
      const isAxis = value === 0 && (flat || floor === 0);
      const color = isAxis ? AXIS_COLORS[along] : THEMES[theme].ink;
      grid.lines.push({ from, to, color, opacity: isAxis ? 0.45 : 0.075 });
      if (!flat) continue;
      const text = formatTick(value);
      if (fixed === across && from[0] > 40) grid.labels.push({ text, x: from[0], y: size.height - 5, align: 'middle' });
      if (fixed === up && from[1] < size.height - 20) grid.labels.push({ text, x: 5, y: from[1] - 3, align: 'start' });
    }
  }
  return grid;
}
