import { cross, dot, lerp, normalize, project, subtract, type Vec } from '../algebra/vector.ts';
import type { Patch } from '../patch/patch.ts';
import { domainCorners, flipFace, polygonLoop } from './edit.ts';
import { PatchEvaluator } from './evaluator.ts';
import { apart } from './side.ts';
import type { Face } from './surface.ts';

/** An odd number, so that no step ends at the middle of a side, where symmetry tends to put the fold. */
const STEPS = 31;

/** The places on a side of the domain where the normal turns over, other than by passing through infinity. */
function foldsAlong(evaluator: PatchEvaluator, from: Vec, to: Vec): Vec[] {
  const normal = (share: number) => {
    const jet = evaluator.at(from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]));
    evaluator.orient();
    return [evaluator.normal[0] * jet[3], evaluator.normal[1] * jet[3], evaluator.normal[2] * jet[3]];
  };
  const opposed = (p: Vec, q: Vec) => p[0] * q[0] + p[1] * q[1] + p[2] * q[2] < 0;
  const folds: Vec[] = [];
  for (let k = 0; k < STEPS; k++) {
    let [low, high] = [k / STEPS, (k + 1) / STEPS];
    let [below, above] = [normal(low), normal(high)];
    for (let step = 0; step < 36 && opposed(below, above); step++) {
      const middle = low + 0.4995 * (high - low);
      const there = normal(middle);
      if (opposed(below, there)) [high, above] = [middle, there];
      else [low, below] = [middle, there];
    }
    if (high - low < 1e-11) folds.push(lerp(from, to, low));
  }
  return folds;
}

/**
 * Whether a whole patch may fold, or run very unevenly. Both ends of a conic on a quadric have the other end on the
 * same side of their tangent planes, unless the normal turns over between them.
 */
export function isWild({ patch, loops }: Face): boolean {
  if (loops) return false;
  const weights = patch.control.map((c) => c[3] / patch.control[0][3]);
  if (patch.domain === 'square' || patch.degree !== 2) return !weights.every((weight) => weight > 0);
  if (!weights.every((weight) => weight > 0.05 && weight < 20)) return true;
  const [a, b, c, d, e, f] = patch.control.map(project);
  const corners = [
    [a, b, c],
    [d, e, b],
    [f, c, e],
  ];
  const side = ([corner, ahead, behind]: Vec[], [other]: Vec[]) =>
    dot(normalize(cross(subtract(ahead, corner), subtract(behind, corner))), normalize(subtract(other, corner)));
  return corners.some((corner, i) => side(corner, corners[(i + 1) % 3]) * side(corners[(i + 1) % 3], corner) < -1e-14);
}

/** A corner whose control point is all zeros is a base point: a side this short across it stands for its whole curve. */
const BEVEL = 2e-6;

function bevelBasePoints(patch: Patch): Face | undefined {
  const corners = domainCorners(patch);
  const evaluator = new PatchEvaluator(patch, [0, 0, 0], 1);
  const isBase = ([s, t]: Vec) =>
    evaluator
      .at(s, t)
      .subarray(0, 4)
      .every((x) => x === 0);
  if (!corners.some(isBase)) return undefined;
  const outline = corners.flatMap((corner, i) =>
    isBase(corner)
      ? [-1, 1 - corners.length].map((step) => lerp(corner, corners.at(i + step) as Vec, BEVEL))
      : [corner],
  );
  return { patch, loops: [polygonLoop(outline)] };
}

/**
 * Cuts a patch along its fundamental line, which it maps to one point and across which ∂s × ∂t turns over
 * (Teller and Séquin 1990, §7.6.5), and turns one part back.
 */
export function unfold(face: Face): Face[] {
  const { patch } = face;
  if (!isWild(face)) return [face];
  const bevelled = bevelBasePoints(patch);
  if (bevelled) return [bevelled];
  const anchor = patch.control.find((c) => c[3] !== 0);
  const evaluator = new PatchEvaluator(patch, anchor ? project(anchor) : [0, 0, 0], 1);
  const corners = domainCorners(patch);
  const parts: Vec[][] = [[], []];
  const cuts: Vec[] = [];
  for (const [i, from] of corners.entries()) {
    parts[cuts.length % 2].push(from);
    for (const fold of foldsAlong(evaluator, from, corners[(i + 1) % corners.length])) {
      for (const list of [cuts, ...parts]) list.push(fold);
    }
  }
  if (cuts.length !== 2) return [face];
  const [a, b, c] = [...cuts, [0, 0]].map(([s, t]) => Array.from(evaluator.at(s, t)));
  if (!(apart(a, b) < 1e-6 * apart(a, c))) return [face];
  const [first, second] = parts.map((corners) => ({ patch, loops: [polygonLoop(corners)] }));
  return parts[0].length === 3 ? [first, flipFace(second)] : [flipFace(first), second];
}
