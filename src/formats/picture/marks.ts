import { type Points, pointCount } from '../../geometry/algebra/points.ts';
import { lerp } from '../../geometry/algebra/vector.ts';
import { hullPoints } from '../../geometry/drawing/bounds.ts';
import type { Drawing } from '../../geometry/drawing/drawing.ts';
import type { Mesh } from '../../geometry/mesh/mesh.ts';
import { drawMotion } from './body.ts';
import { type Color, isHexColor, parseColor, THEMES, type Theme } from './palette.ts';

/** One node's drawings. */
export interface Layer {
  readonly id: string;
  readonly color: string;
  readonly drawings: readonly Drawing[];
  readonly selected?: boolean;
  /** An edit has outdated it. */
  readonly stale?: boolean;
}

/** A drawing with its look settled. `heads` are the arrowheads at the ends of separate lines. */
export interface Mark {
  readonly id: string;
  readonly shape: 'dots' | 'polyline' | 'lines' | 'heads' | 'faces';
  readonly points: Points;
  readonly mesh?: Mesh;
  readonly color: Color;
  readonly opacity: number;
  /** In pixels. */
  readonly width: number;
  /** How far it is drawn towards the eye, in radii of the scene, so that what lies on a surface shows on it. */
  readonly lift: number;
}

export interface MarkOptions {
  readonly theme: Theme;
  readonly nets?: boolean;
  /** Where motions stand. Default: at their start. */
  readonly time?: number;
}

const LINE_WIDTHS = { main: 2.4, edge: 1.4, guide: 1.2, net: 1 };
const LIFTS = { main: 0.012, edge: 0.011, guide: 0.01, net: 0.01 };

/** A few points mark places on a curve; more are the data under it. */
const MOST_LANDMARKS = 60;

function dotWidth({ role = 'main', label }: Drawing, count: number): number {
  if (label) return count > 300 ? 5 : 9;
  if (count <= MOST_LANDMARKS) return role === 'main' ? 6.5 : 5.5;
  return Math.max(1.8, 6.6 - 1.35 * Math.log10(count));
}

function markDrawing(drawing: Drawing, layer: Layer, { theme, nets, time }: MarkOptions, rank: number): Mark[] {
  const { kind, role = 'main' } = drawing;
  if (kind === 'plot' || kind === 'domain' || (role === 'net' && !nets)) return [];
  if (kind === 'motion') {
    const parts = drawMotion(drawing.poses, time ?? -Infinity);
    return parts.flatMap((part) => markDrawing({ color: drawing.color, ...part }, layer, { theme }, rank));
  }
  const points = hullPoints(drawing);
  if (points.coords.length === 0) return [];
  const [background, ink, selection] = (['background', 'ink', 'selection'] as const).map((name) =>
    parseColor(THEMES[theme][name]),
  );
  const own = parseColor(isHexColor(drawing.color) ? drawing.color : layer.color);
  const fade = (color: Color) => (layer.stale ? lerp(color, background, 0.72) : color);
  const base = { id: layer.id, points, opacity: 1 };
  if (kind === 'mesh') {
    const tint = lerp(own, [1, 1, 1], theme === 'light' && role !== 'guide' ? 0.3 : 0);
    const color = fade(layer.selected ? lerp(tint, selection, 0.35) : tint);
    const [opacity, lift] = role === 'guide' ? [0.13, -0.006] : [1, 0.002 * Math.min(rank, 3)];
    return [{ ...base, shape: 'faces', mesh: drawing.mesh, color, opacity, width: 0, lift }];
  }
  const faint = drawing.label ? own : lerp(lerp(own, ink, 0.15), background, 0.42);
  const color = fade(role === 'main' ? own : role === 'edge' ? lerp(own, ink, 0.5) : faint);
  const lift = LIFTS[role];
  const marks: Mark[] = [];
  if (kind === 'points') {
    const landmarks = drawing.label !== undefined || pointCount(points) <= MOST_LANDMARKS;
    const width = dotWidth(drawing, pointCount(points));
    marks.push({ ...base, shape: 'dots', color, width, lift: lift + (landmarks ? 0.004 : -0.001) });
  } else if (kind === 'arrow' || kind === 'arrows') {
    marks.push(
      { ...base, shape: 'lines', color, width: 1.5, lift },
      { ...base, shape: 'heads', color, width: 8, lift },
    );
  } else marks.push({ ...base, shape: kind, color, width: LINE_WIDTHS[role], lift });
  if (!layer.selected || layer.stale || role === 'net') return marks;
  const [first] = marks;
  const glow = lerp(selection, background, theme === 'light' ? 0.2 : 0.45);
  return [
    { ...first, color: glow, width: first.width + (role === 'main' ? 4.5 : 2.5), lift: first.lift - 2e-4 },
    ...marks,
  ];
}

/** The marks of all layers, in the order in which to paint them: solid faces, lines and dots, translucent faces. */
export function markLayers(layers: readonly Layer[], options: MarkOptions): Mark[] {
  let solids = 0;
  const marks = layers.flatMap((layer) => {
    const rank = layer.drawings.some(({ kind, role }) => kind === 'mesh' && role !== 'guide') ? solids++ : 0;
    return layer.drawings.flatMap((drawing) => markDrawing(drawing, layer, options, rank));
  });
  const turn = ({ opacity, lift }: Mark) => (opacity < 1 ? 1 : lift);
  return marks.sort((a, b) => turn(a) - turn(b));
}

/** What the colours of labelled drawings mean. */
export function legendOf(layers: readonly Layer[]): { label: string; color: string }[] {
  const entries = new Map<string, { label: string; color: string }>();
  for (const layer of layers) {
    for (const drawing of layer.drawings) {
      const { label, role } = drawing;
      if (!label || role === 'net' || hullPoints(drawing).coords.length === 0) continue;
      const color = isHexColor(drawing.color) ? drawing.color : layer.color;
      entries.set(color + label, { label, color });
    }
  }
  return [...entries.values()];
}
