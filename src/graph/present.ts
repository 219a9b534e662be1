import type { Drawing } from './drawing.ts';
import type { NodeResult } from './executor.ts';
import type { Step } from './plan.ts';
import type { Registry } from './registry.ts';
import { leaves } from './value.ts';

/** What a viewport needs to show one node. It is made where the graph runs, so the page computes no geometry. */
export interface Presentation {
  readonly drawings: readonly Drawing[];
}

export function present(_step: Step, result: NodeResult, registry: Registry): Presentation {
  const view = { center: [0, 0, 0], radius: 2 };
  const items = Object.values(result.outputs).flatMap(leaves);
  return { drawings: items.flatMap(({ type, data }) => registry.socket(type).draw?.(data, view) ?? []) };
}
