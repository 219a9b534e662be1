import { describe, expect, it } from 'vitest';
import { biarc } from '../../../src/geometry/biarc/index.ts';
import { pointOnCurve } from '../../../src/geometry/curve/index.ts';
import { placements } from '../quadric/support.ts';
import { dataOf } from './support.ts';

const gentle = ({ point, vector }, slope) =>
  dataOf(point([0, 0]), vector([1, slope]), point([1, 0]), vector([1, -2.5 * slope]));

describe('biarcs of flat data, in any plane of space', () => {
  it.each(['minimalTwist', 'globalMinimalTwist'])('make no loop by the rule %s', (rule) => {
    for (const place of placements(3)) {
      for (const slope of [0.3, 1e-2, 1e-4]) expect(biarc(gentle(place, slope), { rule }).winding).toBeLessThan(1.1);
    }
    expect(biarc(dataOf([0, 0], [1, 0], [1, 0], [1, 1]), { rule }).winding).toBeLessThan(1.1);
  });

  it('join parallel tangents across or against the chord by a short S, however they are rounded', () => {
    for (const { point, vector } of placements(3)) {
      for (const back of [0, -0.3]) {
        const data = dataOf(point([0, 0]), vector([back, 1]), point([1, 0]), vector([back - 1e-7, 1]));
        expect(biarc(data).winding).toBeLessThan(2.5);
      }
    }
  });

  it('pass through one of their own points without a loop when they are all but straight', () => {
    for (const place of placements(3)) {
      const data = gentle(place, 1e-9);
      const found = biarc(data, { through: pointOnCurve(biarc(data, { position: 0.3 }).curve, 0.6) });
      expect(found.winding).toBeLessThan(1.001);
      expect(found.distance).toBeLessThan(1e-8 * place.size + place.slack);
    }
  });
});
