import { type Box, type Extent, extentOf, packPoints } from '../geometry/algebra/points.ts';
import { distance, norm } from '../geometry/algebra/vector.ts';
import { boundsOf, isBounded } from '../geometry/drawing/bounds.ts';
import type { NodeResult } from './executor.ts';
import { type Handle, handlesOf, type Surroundings } from './handles.ts';
import type { Step } from './plan.ts';
import { drawNode, type Presentation } from './present.ts';
import type { Registry } from './registry.ts';
import { sameData } from './value.ts';

const DEFAULT_VIEW: Extent = { center: [0, 0, 0], radius: 2 };

interface Presented {
  readonly box: Box | undefined;
  readonly endless: boolean;
  readonly handles: readonly Handle[];
}

function viewAround(boxes: readonly Box[]): Extent {
  if (boxes.length === 0) return DEFAULT_VIEW;
  const { center, radius } = extentOf(packPoints(boxes.flatMap(({ min, max }) => [min, max])));
  return { center, radius: radius > 1e-12 * norm(center) ? radius : DEFAULT_VIEW.radius };
}

/** Presents the nodes of one graph, and keeps endless shapes cut off around all that is bounded. */
export class Stage {
  private readonly around: Surroundings;
  private readonly registry: Registry;
  private readonly presented = new Map<string, Presented>();
  private view = DEFAULT_VIEW;

  constructor(around: Surroundings, registry: Registry) {
    this.around = around;
    this.registry = registry;
  }

  present(step: Step, result: NodeResult): Presentation {
    this.presented.delete(step.id);
    const { drawings, endless } = drawNode(step, result, this.registry, this.view);
    const handles = handlesOf(step, result, this.registry, this.view, this.around);
    this.presented.set(step.id, { box: boundsOf(drawings.filter(isBounded)), endless, handles });
    return { drawings, handles };
  }

  /** After a run: the nodes to present again, because the scene has moved or what their handles lean on has. */
  outdated(shown: ReadonlySet<string>): [string, NodeResult][] {
    for (const id of this.presented.keys()) if (!shown.has(id)) this.presented.delete(id);
    const moved = this.followScene();
    return [...this.presented].flatMap(([id, { endless, handles }]): [string, NodeResult][] => {
      const [step, result] = [this.around.plan?.steps.get(id), this.around.results.get(id)];
      if (!step || !result) return [];
      const current = () => sameData(handles, handlesOf(step, result, this.registry, this.view, this.around));
      return (moved && endless) || !current() ? [[id, result]] : [];
    });
  }

  /** Small changes leave the view alone, so that a drag does not redraw every endless shape on each frame. */
  private followScene(): boolean {
    const wanted = viewAround([...this.presented.values()].flatMap(({ box }) => box ?? []));
    const { center, radius } = this.view;
    if (distance(center, wanted.center) + Math.abs(radius - wanted.radius) <= 0.25 * radius) return false;
    this.view = wanted;
    return true;
  }
}
