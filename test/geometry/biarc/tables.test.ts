import { expect, it } from 'vitest';
import { distance } from '../../../src/geometry/algebra/vector.ts';
import { unitSphere } from '../../../src/geometry/biarc/carrier.ts';
import { biarcFamily } from '../../../src/geometry/biarc/family.ts';
import { randomEnds } from '../../../src/geometry/biarc/random-ends.ts';
import { radiusRatio, ruledMember } from '../../../src/geometry/biarc/rules.ts';
import { sectionRadius } from '../../../src/geometry/biarc/section.ts';

it("gives the means and deviations of Wang's tables 6.2.1 and 6.2.4, and his bounds on equal chords", () => {
  const families = randomEnds(50_000, 2).map((ends) => biarcFamily(unitSphere(3), ends));
  const chords = families.map(({ start, end }) => distance(start, end));
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  const moments = (values) => [mean(values), Math.sqrt(mean(values.map((x) => x * x)) - mean(values) ** 2)];
  for (const [rule, ...tabled] of [
    ['equalChord', 0.799, 0.1895, 0.808, 0.179],
    ['equalK', 0.564, 0.3072, 0.569, 0.3053],
    ['minimalTwist', 0.572, 0.3024, 0.572, 0.303],
  ]) {
    const members = families.map((family) => ruledMember(family, rule).member);
    const ratios = members.map(radiusRatio);
    const apart = ratios.filter((_, i) => chords[i] > 0.4);
    for (const [i, found] of [...moments(ratios), ...moments(apart)].entries())
      expect(Math.abs(found - tabled[i])).toBeLessThan(0.005);
    if (rule !== 'equalChord') continue;
    expect(members.every(({ arcs }, i) => arcs.every((arc) => sectionRadius(arc) >= chords[i] / 4))).toBe(true);
    expect(apart.every((ratio) => ratio > 0.100509)).toBe(true);
  }
});
