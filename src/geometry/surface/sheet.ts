import type { Vec } from '../algebra/vector.ts';
import type { Patch } from '../patch/patch.ts';
import { PatchEvaluator } from './evaluator.ts';

/** A place on a patch, with the first derivatives there. */
export interface Site {
  readonly s: number;
  readonly t: number;
  readonly weight: number;
  readonly point: Vec;
  readonly ds: Vec;
  readonly dt: Vec;
}

/** A patch's evaluator with results to keep. */
export interface Sheet {
  (s: number, t: number): Site;
  readonly evaluator: PatchEvaluator;
}

/** Evaluates a patch anywhere in its plane, with points given as (point − origin) / unit. */
export function sheetOf(patch: Patch, origin: Vec, unit: number): Sheet {
  const evaluator = new PatchEvaluator(patch, origin, unit);
  const site = (s: number, t: number): Site => {
    const jet = evaluator.at(s, t);
    const vector = (at: number) => [jet[at], jet[at + 1], jet[at + 2]];
    return { s, t, weight: jet[3] || 1e-60, point: vector(0), ds: vector(4), dt: vector(8) };
  };
  return Object.assign(site, { evaluator });
}

/** The unit normal. Where the patch is singular, as at a pole, it is the limit along the domain direction `inward`. */
export function normalAt({ evaluator }: Sheet, { s, t }: Site, inward: Vec = [0.6, 0.8]): Vec {
  evaluator.at(s, t);
  if (!evaluator.orient()) evaluator.limitNormal(s, t, inward[0], inward[1]);
  return Array.from(evaluator.normal);
}
