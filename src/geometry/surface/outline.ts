import { combine, cross, dot, norm, normalize, reject, subtract, type Vec } from '../algebra/vector.ts';
import { formGradient, type NormalForm } from './normal-form.ts';
import {
  type Arc,
  type Branch,
  between,
  cornersOf,
  heightOver,
  pierce,
  type Section,
  type Stop,
  sectionOf,
} from './sections.ts';

/** A part of a section, as long as its plane is not known to be overruled there. */
interface Span {
  readonly branch: Branch;
  readonly from: Stop;
  readonly to: Stop;
  /** A point well inside it. */
  readonly probe: Vec;
}

/** Cuts that are this much further apart on the surface than the blur of their planes are still one. */
const SAME_CUT = 1e3;

const spanOf = (branch: Branch, from: Stop, to: Stop): Span => ({
  branch,
  from,
  to,
  probe: branch.at(between(from.along, to.along)),
});

/** The boundary of the part of a surface inside half-spaces. */
export class Outline {
  private readonly form: NormalForm;
  private readonly blur: number;
  private readonly sections: Section[] = [];
  private readonly spans: Span[][] = [];

  /** @param blur how far a plane may be from where it is meant */
  constructor(form: NormalForm, blur: number) {
    this.form = form;
    this.blur = blur;
  }

  /** The outline with more half-spaces, whose planes have unit normals. */
  cutBy(planes: readonly Vec[]): Outline {
    const { form, blur } = this;
    const result = new Outline(form, blur);
    const { sections, spans } = result;
    for (const [i, section] of this.sections.entries()) spans[sections.push(section) - 1] = this.spans[i];
    for (const plane of planes) {
      const section = sectionOf(form, plane, blur);
      let fresh = section.branches.map((branch) => spanOf(branch, ...branch.ends));
      for (const [i, earlier] of sections.entries()) {
        if (fresh.length === 0 && spans[i].length === 0) continue;
        const corners = cornersOf(form, earlier.plane, plane, blur);
        // Along a ruling that both planes hold, each changes sides where its own two rulings cross.
        for (const { crossing } of [earlier, section]) {
          const onBoth =
            crossing && [earlier.plane, plane].every((p) => Math.abs(heightOver(p, crossing)) < SAME_CUT * blur);
          if (onBoth) corners.push(crossing);
        }
        spans[i] = this.clip(spans[i], earlier.plane, plane, corners, true);
        fresh = this.clip(fresh, plane, earlier.plane, corners, false);
      }
      sections.push(section);
      spans.push(fresh);
    }
    return result;
  }

  /** The arcs, each with the region on its left as seen from where the gradient points; none if one is endless. */
  arcs(): Arc[] | undefined {
    const arcs: Arc[] = [];
    for (const [i, { plane }] of this.sections.entries()) {
      for (const { from, to, probe } of this.spans[i]) {
        if (!from.point || !to.point) return undefined;
        const forward = dot(cross(plane, formGradient(this.form, probe)), subtract(to.point, from.point)) > 0;
        arcs.push(forward ? { plane, from: from.point, to: to.point } : { plane, from: to.point, to: from.point });
      }
    }
    return arcs;
  }

  private clip(spans: readonly Span[], plane: Vec, other: Vec, corners: readonly Vec[], senior: boolean): Span[] {
    const kept: Span[] = [];
    for (const span of spans) {
      const stops: Stop[] = [];
      for (const corner of corners) {
        const stop = span.branch.stopAt(corner);
        if (stop && stop.along > span.from.along && stop.along < span.to.along) stops.push(stop);
      }
      stops.sort((p, q) => p.along - q.along).push(span.to);
      for (let i = 0; i < stops.length; i++) {
        const part = stops.length === 1 ? span : spanOf(span.branch, stops[i - 1] ?? span.from, stops[i]);
        if (this.admits(other, plane, part.probe, senior)) kept.push(part);
      }
    }
    return kept;
  }

  /** Whether a half-space keeps the cut by `plane` at a point. Of two that make the same cut, the senior one stays. */
  private admits(other: Vec, plane: Vec, point: Vec, senior: boolean): boolean {
    const { form, blur } = this;
    const height = heightOver(other, point);
    const rounding = 1e-15 * norm(point);
    if (Math.abs(height) > SAME_CUT * blur + rounding) return height > 0;
    const normal = normalize(formGradient(form, point));
    const inward = normalize(reject(plane.slice(0, 3), normal));
    const slope = dot(other, inward);
    if (Math.abs(height) > SAME_CUT * blur * Math.abs(slope) + blur + rounding) return height > 0;
    if (slope * slope > 4 * blur) return slope > 0 && senior;
    // The other plane is tangent along this cut: the surface beside it decides.
    const [beside = point] = pierce(form, combine(1, point, 0.01, inward), normal);
    return heightOver(other, beside) >= 0;
  }
}
