import { boundsOf, boxExtent } from '../../geometry/drawing/bounds.ts';
import { GeometryError } from '../../geometry/errors.ts';
import { type Camera, DIRECTIONS, fitCamera, naturalView, Projection, subjectOf, type ViewName } from './camera.ts';
import { embedGraph } from './embed.ts';
import { gridOf } from './grid.ts';
import { type Layer, legendOf, type MarkOptions, markLayers } from './marks.ts';
import { paintMark, type Shot } from './paint.ts';
import { parseColor, THEMES } from './palette.ts';
import { encodePng } from './png.ts';
import { Raster } from './raster.ts';
import { writeSvg } from './svg.ts';

export interface PictureOptions extends Partial<MarkOptions> {
  readonly format: 'png' | 'svg';
  /** In pixels. Default: 960 × 640. */
  readonly width?: number;
  readonly height?: number;
  /** Default: flat for planar results, otherwise `orbit`. */
  readonly view?: ViewName;
  /** Default: one that fits the results into `view`. */
  readonly camera?: Camera;
  /** Scales the widths of lines and dots. Default: one that suits the size. */
  readonly weight?: number;
  /** Default: true. */
  readonly grid?: boolean;
  /** The text of a graph file for the picture to carry. */
  readonly graph?: string;
}

const LONGEST_SIDE = 8192;

function writePng(shot: Shot, samples: number): Uint8Array {
  const { width, height } = shot.projection.size;
  const raster = new Raster(width * samples, height * samples);
  raster.fill(parseColor(THEMES[shot.theme].background));
  for (const { from, to, color, opacity } of shot.grid?.lines ?? []) {
    const [start, end] = [from, to].map(([x, y]) => [x * samples, y * samples, 0]);
    raster.stroke(start, end, samples, { color: parseColor(color), opacity });
  }
  for (const mark of shot.marks) paintMark(raster, mark, shot, samples);
  return encodePng(raster.resolve(samples), width, height);
}

/**
 * Draws layers as the viewport does, with no browser.
 * @throws GeometryError for a size that is not whole pixels from 1 to 8192
 */
export function renderPicture(layers: readonly Layer[], options: PictureOptions): Uint8Array {
  const { format, width = 960, height = 640, theme = 'light', nets, time, graph } = options;
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= LONGEST_SIDE)) {
    throw new GeometryError(
      `a picture's sides must be whole pixels from 1 to ${LONGEST_SIDE}, not ${width} × ${height}`,
    );
  }
  const weight = options.weight ?? Math.max(0.6, Math.sqrt(Math.min(width, height) / 600));
  const size = { width, height };
  const drawings = layers.flatMap((layer) => layer.drawings);
  const camera = options.camera ?? fitCamera(drawings, DIRECTIONS[options.view ?? naturalView(drawings)], size);
  const projection = new Projection(camera, size);
  const box = boundsOf(subjectOf(drawings));
  const shot = {
    marks: markLayers(layers, { theme, nets, time }).map((mark) => ({ ...mark, width: weight * mark.width })),
    projection,
    sceneRadius: (box && boxExtent(box).radius) || camera.radius,
    grid: options.grid === false ? undefined : gridOf(projection, box, theme),
    legend: legendOf(layers),
    theme,
  };
  const samples = width * height > 9e6 ? 1 : 2;
  const bytes = format === 'png' ? writePng(shot, samples) : new TextEncoder().encode(writeSvg(shot, samples));
  return graph === undefined ? bytes : embedGraph(bytes, graph);
}
