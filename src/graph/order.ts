export interface Ordering {
  /** Every vertex after those that it depends on, as far as cycles allow. */
  readonly order: string[];
  /** Each set of vertices that depend on one another. */
  readonly cycles: string[][];
}

interface Visit {
  readonly id: string;
  readonly index: number;
  readonly sources: readonly string[];
  next: number;
  low: number;
  open: boolean;
}

/** Tarjan's strongly connected components, without recursion, so that a chain may be of any length. */
export function dependencyOrder(ids: Iterable<string>, sourcesOf: (id: string) => readonly string[]): Ordering {
  const visits = new Map<string, Visit>();
  const order: string[] = [];
  const cycles: string[][] = [];
  const unassigned: Visit[] = [];
  const path: Visit[] = [];
  const enter = (id: string) => {
    const visit = { id, index: visits.size, low: visits.size, sources: sourcesOf(id), next: 0, open: true };
    visits.set(id, visit);
    unassigned.push(visit);
    path.push(visit);
  };
  for (const root of ids) {
    if (!visits.has(root)) enter(root);
    while (path.length > 0) {
      const visit = path[path.length - 1];
      if (visit.next < visit.sources.length) {
        const source = visit.sources[visit.next++];
        const seen = visits.get(source);
        if (!seen) enter(source);
        else if (seen.open) visit.low = Math.min(visit.low, seen.index);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low < visit.index) continue;
      const component = unassigned.splice(unassigned.lastIndexOf(visit));
      for (const member of component) {
        member.open = false;
        order.push(member.id);
      }
      if (component.length > 1 || visit.sources.includes(visit.id)) cycles.push(component.map(({ id }) => id));
    }
  }
  return { order, cycles };
}
