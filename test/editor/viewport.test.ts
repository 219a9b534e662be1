import { describe, expect, it } from 'vitest';
import { parseBlocks, parseSpans } from '../../editor/text/markup.ts';
import { gripsOf, tangentsAt } from '../../editor/viewport/grips.ts';
import { slideOn } from '../../editor/viewport/slide.ts';
import { DIRECTIONS, Projection } from '../../src/formats/picture/camera.ts';
import { bilinear, distance, dot, norm } from '../../src/geometry/algebra/vector.ts';

const diagonal = (...entries) => entries.map((entry, i) => entries.map((_, j) => (i === j ? entry : 0)));
const projection = new Projection({ ...DIRECTIONS.orbit, target: [0, 0, 0], radius: 2 }, { width: 400, height: 400 });
const grips = (kind, value, more = {}) =>
  gripsOf({ node: 'n', input: 'i', path: [], kind, value, ...more }, projection);

describe('handles', () => {
  it.each([
    ['an ellipsoid', diagonal(1, 4, 9, -1), [1, 0, 0]],
    ['a hyperboloid', diagonal(1, 1, -1, -1), [1, 0, 0]],
    ['a cylinder', diagonal(1, 1, 0, -1), [1, 0, 0]],
    ['an ellipse', diagonal(1, 4, -1), [1, 0]],
  ])('keep a point on %s wherever it is dragged', (_, on, start) => {
    for (let i = 1; i < 60; i++) {
      const point = grips('point', start, { on })[0].moved(5 * i * Math.cos(i), 5 * i * Math.sin(i));
      expect(point).not.toEqual(start);
      expect(bilinear(on, [...point, 1], [...point, 1])).toBeCloseTo(0, 9);
    }
  });

  it('keep a point on a small sphere far from the origin', () => {
    const about = [1e6, -2e6, 0];
    const point = grips('point', [1e6 + 1, -2e6, 0], { on: diagonal(1, 1, 1, -1), about })[0].moved(20, -15);
    expect(point[2]).toBeGreaterThan(0.01);
    expect(distance(point, about)).toBeCloseTo(1, 9);
  });

  it('keep a point on the far side of a sphere there', () => {
    expect(distance(slideOn(diagonal(1, 1, 1, -1), [0, 0, -1], [0.6, 0, 0], [0, 0, 1]), [0.6, 0, -0.8])).toBeLessThan(
      1e-15,
    );
  });

  it('leave alone the tangent of another node whose own point is at the same place', () => {
    const on = diagonal(1, 1, 1, -1);
    const point = (node) => ({ node, kind: 'point', value: [1, 0, 0], on });
    const tangent = (node) => ({ node, kind: 'vector', origin: [1, 0, 0], value: [0, 1, 0], on });
    const all = [point('a'), tangent('a'), point('b'), tangent('b'), tangent('wired')];
    expect(tangentsAt(all[0], all).map(({ node }) => node)).toEqual(['a', 'wired']);
  });

  it('keep a planar point planar and under the pointer', () => {
    const point = grips('point', [0, 0])[0].moved(40, 25);
    expect(point).toHaveLength(2);
    expect(distance(projection.project(point).slice(0, 2), [240, 225])).toBeLessThan(0.2);
  });

  it('shift a plane along its normal, and tilt it about its foot', () => {
    const [shift, tilt] = grips('plane', [0, 0, 2, -2], { origin: [1, 1, 0] });
    const raised = shift.moved(0, -100 * Math.cos(DIRECTIONS.orbit.elevation));
    expect(raised).toEqual([0, 0, 2, -4]);
    const tilted = tilt.moved(30, 0);
    expect(norm(tilted.slice(0, 2))).toBeGreaterThan(0.3);
    expect(dot(tilted, [1, 1, 1, 1])).toBeCloseTo(0, 4);
  });
});

describe('help text', () => {
  it('finds code, bold and formulas, and leaves prices and tags as text', () => {
    const marked = parseSpans('`a*b` **c** $x^2$ $$y$$').filter(({ kind }) => kind !== 'text');
    expect(marked.map(({ kind }) => kind)).toEqual(['code', 'bold', 'formula', 'displayFormula']);
    expect(parseSpans('<b>$5 or $6</b>')).toEqual([{ kind: 'text', text: '<b>$5 or $6</b>' }]);
  });

  it('splits paragraphs and lists', () => {
    expect(parseBlocks('a\n\nb:\n- c\n- d').map(({ kind }) => kind)).toEqual(['paragraph', 'paragraph', 'list']);
  });
});
