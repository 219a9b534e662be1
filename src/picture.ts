import { Palette } from './formats/picture/palette.ts';
import { type PictureOptions, renderPicture } from './formats/picture/picture.ts';
import type { Executor } from './graph/executor.ts';
import type { Presentation } from './graph/present.ts';
import type { Registry } from './graph/registry.ts';
import { Stage } from './graph/stage.ts';

/** The picture of an executor's last run: what the viewport shows when that graph opens. */
export function pictureOfResults(executor: Executor, registry: Registry, options: PictureOptions): Uint8Array {
  const nodes = Object.entries(executor.plan?.document.nodes ?? {}).filter(([, node]) => !node.hidden);
  const stage = new Stage(executor, registry);
  const presented = new Map<string, Presentation>();
  const present = (id: string) => {
    const [step, result] = [executor.plan?.steps.get(id), executor.results.get(id)];
    if (step && result) presented.set(id, stage.present(step, result));
  };
  for (const [id] of nodes) present(id);
  for (const [id] of stage.outdated(new Set(presented.keys()))) present(id);
  const palette = new Palette();
  const layers = nodes.map(([id, { color }]) => {
    const drawings = presented.get(id)?.drawings ?? [];
    return { id, drawings, color: palette.colorOf(id, color, drawings, options.theme ?? 'light') };
  });
  return renderPicture(layers, options);
}
