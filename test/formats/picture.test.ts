import { deflateSync, inflateSync } from 'node:zlib';
import { DOMParser } from '@xmldom/xmldom';
import { describe, expect, it } from 'vitest';
import { embedGraph, extractGraph, MAX_CARRIED_SIZE } from '../../src/formats/picture/embed.ts';
import { renderPicture } from '../../src/formats/picture/picture.ts';
import { readChunks, writeChunks } from '../../src/formats/picture/png.ts';
import { packPoints } from '../../src/geometry/algebra/points.ts';
import { GeometryError } from '../../src/geometry/errors.ts';

/** A red line that passes under a blue square, moved and scaled. */
function scene(offset = 0, size = 1, label = undefined) {
  const points = (...rows) => packPoints(rows.map((row) => row.map((x) => offset + size * x)));
  const mesh = {
    positions: points([-1, -1, 1], [1, -1, 1], [1, 1, 1], [-1, 1, 1]),
    triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
  };
  return [
    { id: 'line', color: '#ff0000', drawings: [{ kind: 'polyline', points: points([-2, 0, 0], [2, 0, 0]), label }] },
    { id: 'lid', color: '#0000ff', drawings: [{ kind: 'mesh', mesh }] },
  ];
}
const small = { width: 64, height: 64, view: 'top', grid: false, weight: 1 };
const rowsOf = (png) => inflateSync(readChunks(png).find(({ type }) => type === 'IDAT').data);

describe('pictures', () => {
  it.each([
    [0, 1],
    [5e6, 1],
    [0, 1e-6],
  ])('hide what lies under a face, at offset %s and size %s', (offset, size) => {
    const rows = rowsOf(renderPicture(scene(offset, size), { ...small, format: 'png' }));
    const pixel = (x) => [...rows.subarray(32 * 257 + 1 + 4 * x).subarray(0, 3)];
    expect(pixel(10)).toEqual([255, 0, 0]);
    expect(pixel(32)[2]).toBeGreaterThan(2 * pixel(32)[0]);
  });

  it('cut hidden lines in SVG, and keep labels as text', () => {
    const svg = new TextDecoder().decode(renderPicture(scene(0, 1, '<b>&'), { ...small, format: 'svg' }));
    const page = new DOMParser().parseFromString(svg, 'image/svg+xml');
    expect(page.getElementsByTagName('path')[0].getAttribute('d').match(/M/g)).toHaveLength(2);
    expect(page.getElementsByTagName('text')[0].textContent).toBe('<b>&');
  });

  it('refuse an impossible size', () => {
    expect(() => renderPicture([], { format: 'png', width: 1e9 })).toThrow(/from 1 to 8192/);
  });
});

describe.each(['png', 'svg'])('a graph in a %s', (format) => {
  const bare = renderPicture(scene(), { format, width: 8, height: 8, grid: false });
  const graph = '{ "title": "Bézier </svg> ]]> 🙂" }';

  it('comes back as it went in, replacing an older one', () => {
    expect(extractGraph(bare)).toBeUndefined();
    expect(extractGraph(embedGraph(embedGraph(bare, 'old'), graph))).toBe(graph);
  });

  it('is never read wrongly from a file with any byte changed, or cut short anywhere', () => {
    const whole = embedGraph(bare, graph);
    for (let at = 0; at < whole.length; at++) {
      for (const damaged of [whole.with(at, whole[at] ^ (1 << (at % 8))), whole.subarray(0, at)]) {
        let outcome;
        try {
          outcome = extractGraph(damaged);
        } catch (error) {
          expect(error).toBeInstanceOf(GeometryError);
        }
        expect([graph, undefined]).toContain(outcome);
      }
    }
  });
});

it('refuses a carried graph that inflates past the limit', () => {
  const chunks = readChunks(renderPicture([], { format: 'png', width: 1, height: 1, graph: '' }));
  const bomb = deflateSync(new Uint8Array(MAX_CARRIED_SIZE + 1), { level: 1 });
  const swollen = chunks.map(({ type, data }) => ({
    type,
    data: type === 'iTXt' ? Buffer.concat([data.subarray(0, 18), bomb]) : data,
  }));
  expect(() => extractGraph(writeChunks(swollen))).toThrow(/limit on inflated size/);
}, 30_000);
