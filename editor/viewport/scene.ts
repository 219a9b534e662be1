import type { Layer } from '../../src/formats/picture/marks.ts';
import type { Theme } from '../../src/formats/picture/palette.ts';
import type { Workbench } from '../state/workbench.ts';
import { NEUTRAL, showsUnitSphere, unitSphere } from './globe.ts';
import type { BoundHandle } from './grips.ts';
import { bindHandle } from './write-back.ts';

/** How long a result may be pending before it is dimmed, in ms: long enough that a quick drag does not flicker. */
export const STALE_AFTER = 200;

/** With more handles than this, only those of selected nodes are shown. */
const MOST_HANDLES = 60;

/** What there is to show of a workbench's graph. */
export class GraphScene {
  private readonly workbench: Workbench;
  private readonly pendingSince = new Map<string, number>();
  private readonly foreign = new WeakSet<object>();

  constructor(workbench: Workbench) {
    this.workbench = workbench;
  }

  /** Another graph was opened, which may use the same ids for other nodes. */
  reset(): void {
    const { engine } = this.workbench.plugin;
    for (const [id, report] of engine.reports) if (engine.isPending(id)) this.foreign.add(report);
  }

  /** New results count as current for a moment, even if the next edit is already on its way. */
  refresh(engineIds: Iterable<string>): void {
    for (const id of engineIds) this.pendingSince.delete(id);
  }

  layers(theme: Theme): Layer[] {
    const { workbench, pendingSince } = this;
    const now = performance.now();
    for (const id of pendingSince.keys()) if (!workbench.plugin.engine.isPending(id)) pendingSince.delete(id);
    const presented = this.presented();
    const drawn = presented.some(({ drawings }) => drawings.some(showsUnitSphere));
    const sliding = drawn
      ? undefined
      : presented.find(({ handles }) => handles.some(({ kind, onUnitSphere }) => kind === 'point' && onUnitSphere));
    return presented.map(({ id, drawings: own }) => {
      const drawings = id === sliding?.id ? [...own, unitSphere()] : own;
      const key = workbench.engineId(id);
      if (workbench.isPending(id) && !pendingSince.has(key)) pendingSince.set(key, now);
      const stale = now - (pendingSince.get(key) ?? now) >= STALE_AFTER;
      const color = workbench.colorOf(id, theme) ?? NEUTRAL;
      return { id, drawings, color, stale, selected: workbench.selection.has(id) };
    });
  }

  handles(): BoundHandle[] {
    const { workbench } = this;
    const all = this.presented();
    const crowded = all.reduce((sum, { handles }) => sum + handles.length, 0) > MOST_HANDLES;
    return all
      .filter(({ id }) => !crowded || workbench.selection.has(id))
      .flatMap(({ id, handles }) => handles.flatMap((handle) => bindHandle(workbench, id, handle) ?? []));
  }

  private presented() {
    const { workbench } = this;
    return Object.entries(workbench.graph.nodes).flatMap(([id, { hidden }]) => {
      const report = workbench.report(id);
      if (hidden || !report?.presentation || (this.foreign.has(report) && workbench.isPending(id))) return [];
      const { drawings, handles } = report.presentation;
      return drawings.length + handles.length > 0 ? [{ id, drawings, handles }] : [];
    });
  }
}
