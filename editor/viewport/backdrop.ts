import type { Projection } from '../../src/formats/picture/camera.ts';
import { formatTick, type Grid } from '../../src/formats/picture/grid.ts';
import { AXIS_COLORS, THEMES, type Theme } from '../../src/formats/picture/palette.ts';
import type { Vec } from '../../src/geometry/algebra/vector.ts';

/** Paints the grid with its figures, and the axes' directions in a corner. */
export function paintBackdrop(canvas: HTMLCanvasElement, projection: Projection, grid: Grid | undefined, theme: Theme) {
  const { size, axes } = projection;
  const density = devicePixelRatio;
  const [width, height] = [size.width, size.height].map((side) => Math.round(side * density));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.setTransform(density, 0, 0, density, 0, 0);
  pen.clearRect(0, 0, size.width, size.height);
  if (!grid) return;
  const flat = grid.labels.length > 0;
  const crisp = (x: number) => (flat ? Math.floor(x) + 0.5 : x);
  const line = (from: Vec, to: Vec, color: string, opacity: number) => {
    Object.assign(pen, { strokeStyle: color, globalAlpha: opacity });
    pen.beginPath();
    pen.moveTo(crisp(from[0]), crisp(from[1]));
    pen.lineTo(crisp(to[0]), crisp(to[1]));
    pen.stroke();
  };
  pen.lineWidth = 1;
  for (const { from, to, color, opacity } of grid.lines) line(from, to, color, opacity);
  Object.assign(pen, { font: '10px system-ui, sans-serif', fillStyle: THEMES[theme].ink, globalAlpha: 0.55 });
  for (const { text, x, y, align } of grid.labels) {
    pen.textAlign = align === 'middle' ? 'center' : 'start';
    pen.fillText(text, x, y);
  }
  pen.textAlign = 'center';
  const [x, y] = [size.width - 42, size.height - 50];
  if (!flat) pen.fillText(`grid ${formatTick(grid.step)}`, x, size.height - 8);
  pen.lineWidth = 1.5;
  for (const [k, color] of AXIS_COLORS.entries()) {
    const [dx, dy] = [axes[0][k], -axes[1][k]];
    if (Math.hypot(dx, dy) < 0.1) continue;
    line([x, y], [x + 20 * dx, y + 20 * dy], color, 1);
    pen.fillStyle = color;
    pen.fillText('xyz'[k], x + 28 * dx, y + 28 * dy + 3);
  }
}
