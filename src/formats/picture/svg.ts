import { strFromU8 } from 'fflate';
import { lerp, type Vec } from '../../geometry/algebra/vector.ts';
import type { Mark } from './marks.ts';
import { eachStroke, paintMark, type Shot, strokeWidth } from './paint.ts';
import { formatColor, THEMES } from './palette.ts';
import { encodePng } from './png.ts';
import { Raster } from './raster.ts';

const short = (x: number) => Math.round(10 * x) / 10;
const escaped = (text: string) =>
  text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ').replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The shares of a line between which it is inside the picture. */
function clip(from: Vec, to: Vec, { width, height }: Raster): [number, number] {
  let [start, end] = [0, 1];
  for (const [k, side] of [width, height].entries()) {
    const change = to[k] - from[k];
    if (change === 0) continue;
    const [p, q] = [-from[k] / change, (side - 1e-6 - from[k]) / change];
    [start, end] = [Math.max(start, Math.min(p, q)), Math.min(end, Math.max(p, q))];
  }
  return [start, end];
}

/** The parts of a mark that no solid face hides. Dots that coincide are written once. */
function visiblePath(mark: Mark, shot: Shot, faces: Raster, samples: number): string {
  const place = ([x, y]: Vec) => `${short(x / samples)} ${short(y / samples)}`;
  const shows = ([x, y, depth]: Vec) => faces.shows(x, y, depth);
  const dots = new Set<number>();
  let [path, pen] = ['', ''];
  eachStroke(mark, shot, samples, (from, to) => {
    if (mark.shape === 'dots') {
      const cell = Math.floor(from[1]) * faces.width + Math.floor(from[0]);
      if (!shows(from) || dots.has(cell)) return;
      dots.add(cell);
      path += `M${place(from)}h0`;
      return;
    }
    const [start, end] = clip(from, to, faces);
    const steps = Math.ceil(((end - start) * Math.hypot(to[0] - from[0], to[1] - from[1])) / samples);
    const at = (step: number) => lerp(from, to, start + ((end - start) * step) / steps);
    for (let step = 0; step < steps; step++) {
      const first = step;
      while (step < steps && shows(at(step + 0.5))) step++;
      if (step === first) continue;
      const [tail, tip] = [place(at(first)), place(at(step))];
      if (tail !== tip) path += `${tail === pen ? '' : `M${tail}`}L${tip}`;
      if (tail !== tip) pen = tip;
    }
  });
  return path;
}

/** Curves, points, grid and text are vectors. Shaded faces are one embedded image, which keeps crossings right. */
export function writeSvg(shot: Shot, samples: number): string {
  const { marks, grid, legend, theme, projection } = shot;
  const { width, height } = projection.size;
  const { background, ink } = THEMES[theme];
  const faces = new Raster(Math.ceil(width * samples), Math.ceil(height * samples));
  const solids = marks.filter(({ mesh }) => mesh);
  for (const mark of solids) paintMark(faces, mark, shot, samples);
  const image = () => btoa(strFromU8(encodePng(faces.resolve(1), faces.width, faces.height), true));
  const strokes = marks.flatMap((mark) => {
    const path = mark.mesh ? '' : visiblePath(mark, shot, faces, samples);
    return path
      ? `<path stroke="${formatColor(mark.color)}" stroke-width="${short(strokeWidth(mark))}" d="${path}"/>`
      : [];
  });
  const rules = (grid?.lines ?? []).map(
    ({ from, to, color, opacity }) =>
      `<path stroke="${color}" opacity="${opacity}" d="M${short(from[0])} ${short(from[1])}L${short(to[0])} ${short(to[1])}"/>`,
  );
  const figures = (grid?.labels ?? []).map(
    ({ text, x, y, align }) =>
      `<text x="${short(x)}" y="${short(y)}" text-anchor="${align}" fill="${ink}" opacity="0.55" font-size="10">${text}</text>`,
  );
  const key = legend.map(
    ({ label, color }, i) =>
      `<circle cx="${width - 16}" cy="${18 + 18 * i}" r="4.5" fill="${color}"/>` +
      `<text x="${width - 27}" y="${22 + 18 * i}" text-anchor="end" fill="${ink}">${escaped(label)}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="12">`,
    `<rect width="${width}" height="${height}" fill="${background}"/>`,
    ...rules,
    ...figures,
    ...(solids.length > 0
      ? [`<image width="${width}" height="${height}" href="data:image/png;base64,${image()}"/>`]
      : []),
    '<g fill="none" stroke-linecap="round" stroke-linejoin="round">',
    ...strokes,
    '</g>',
    ...key,
    '</svg>\n',
  ].join('\n');
}
