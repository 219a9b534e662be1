import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Layer } from '../../src/formats/picture/marks.ts';
import type { Theme } from '../../src/formats/picture/palette.ts';
import { extentOf, type Points, packPoints, unpackPoints } from '../../src/geometry/algebra/points.ts';
import type { Graph } from '../../src/graph/document.ts';
import './plot.ts';

const MOST_FIGURES = 6;
const MOST_DOMAINS = 12;

const outlines = new WeakMap<readonly Points[], string>();

/** The loops as a path within the unit circle, with y up. */
function outlineOf(loops: readonly Points[]): string {
  let path = outlines.get(loops);
  if (path === undefined) {
    const corners = loops.map(unpackPoints).filter((loop) => loop.length > 0);
    const { center, radius } = extentOf(packPoints(corners.flat()));
    const place = ([x, y]: number[]) => [x - center[0], center[1] - y].map((d) => (d / (radius || 1)).toFixed(4));
    path = corners.map((loop) => `M${loop.map(place).join(' ')}Z`).join('');
    outlines.set(loops, path);
  }
  return path;
}

/** Whether a domain is more than its patch's own triangle or square, and so worth a look. */
function isTrimmed(loops: readonly Points[]): boolean {
  if (loops.length !== 1) return true;
  const { coords, dim } = loops[0];
  let corners = 0;
  for (let i = dim; i + dim < coords.length && corners <= 4; i += dim) {
    const [ax, ay] = [coords[i] - coords[i - dim], coords[i + 1] - coords[i + 1 - dim]];
    const [bx, by] = [coords[i + dim] - coords[i], coords[i + 1 + dim] - coords[i + 1]];
    if (Math.abs(ax * by - ay * bx) > 1e-6 * Math.hypot(ax, ay) * Math.hypot(bx, by)) corners++;
  }
  return corners > 4;
}

/** The plots and trimmed parameter domains for the strip under the picture; those of selected nodes come first. */
export function figuresOf(layers: readonly Layer[], { nodes }: Graph, theme: Theme) {
  const ordered = layers.toSorted((a, b) => Number(b.selected) - Number(a.selected));
  const figures = ordered.flatMap(({ id, drawings, color, stale }) => {
    const figure = (caption: string, content: unknown) =>
      html`<figure class=${stale ? 'stale' : ''}><figcaption>${nodes[id].title ?? id}${caption}</figcaption>${content}</figure>`;
    const plots = drawings.flatMap((drawing) => (drawing.kind === 'plot' ? [drawing.profile] : []));
    const domains = drawings.flatMap((drawing) =>
      drawing.kind === 'domain' && isTrimmed(drawing.loops) ? [drawing.loops] : [],
    );
    const shown = plots.map((profile) => figure('', html`<rg-plot .profile=${profile} .theme=${theme}></rg-plot>`));
    if (domains.length === 0) return shown;
    const faces = domains
      .slice(0, MOST_DOMAINS)
      .map(
        (loops, i) =>
          html`<svg viewBox="-1 -1 2 2" role="img" aria-label="Domain of face ${i}"><path d=${outlineOf(loops)} /></svg>`,
      );
    const more = domains.length > MOST_DOMAINS ? ` (${MOST_DOMAINS} of ${domains.length})` : '';
    return [
      ...shown,
      figure(`: parameter domain${more}`, html`<div class="domains" style=${styleMap({ color })}>${faces}</div>`),
    ];
  });
  return figures.slice(0, MOST_FIGURES);
}
