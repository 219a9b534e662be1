import type { Catalog } from './catalog.ts';
import { formatAddress, type Graph, type GraphDocument, type GraphNode, isWire, own, sourcesOf } from './document.ts';
import { changedFiles } from './plan.ts';
import { excerpt, type Json } from './socket.ts';
import { sameData } from './value.ts';

export interface Difference {
  readonly kind: 'added' | 'removed' | 'changed';
  /** `fit`, `fit.tolerance`, `subgraph bend: fit` or `file outline.csv`. */
  readonly subject: string;
  readonly detail?: string;
}

const keysOf = (a: object | undefined, b: object | undefined) => Object.keys({ ...a, ...b });
const show = (input: Json | undefined) =>
  isWire(input) ? `wire from ${sourcesOf(input).map(formatAddress).join(', ')}` : excerpt(input);

function diffNodes(subject: string, before: GraphNode, after: GraphNode, catalog: Catalog): Difference[] {
  const changed = (what: string, from: string, to: string): Difference => ({
    kind: 'changed',
    subject: what,
    detail: `${from} → ${to}`,
  });
  if (before.type !== after.type) return [changed(subject, before.type, after.type)];
  const state = ({ bypassed }: GraphNode) => (bypassed ? 'bypassed' : 'active');
  const inputs = keysOf(before.inputs, after.inputs).flatMap((name) => {
    const fallback = own(catalog.node(after.type)?.inputs, name)?.default;
    const [a, b] = [before, after].map((node) => own(node.inputs, name) ?? fallback);
    const same = isWire(a) && isWire(b) ? sameData(sourcesOf(a), sourcesOf(b)) : sameData(a, b);
    return same ? [] : changed(`${subject}.${name}`, show(a), show(b));
  });
  return state(before) === state(after) ? inputs : [changed(subject, state(before), state(after)), ...inputs];
}

function diffGraphs(
  prefix: string,
  before: Graph | undefined,
  after: Graph | undefined,
  catalog: Catalog,
): Difference[] {
  return keysOf(before?.nodes, after?.nodes).flatMap((id): Difference[] => {
    const [a, b] = [own(before?.nodes, id), own(after?.nodes, id)];
    if (a && b) return diffNodes(prefix + id, a, b, catalog);
    return [{ kind: a ? 'removed' : 'added', subject: prefix + id, detail: (a ?? b)?.type }];
  });
}

/** How two documents differ in what they compute. Layout, colours and titles, and a default written out, do not count. */
export function diffByMeaning(before: GraphDocument, after: GraphDocument, catalog: Catalog): Difference[] {
  const types = catalog.forDocument(after);
  return [
    ...diffGraphs('', before, after, types),
    ...keysOf(before.subgraphs, after.subgraphs).flatMap((name) =>
      diffGraphs(`subgraph ${name}: `, own(before.subgraphs, name), own(after.subgraphs, name), types),
    ),
    ...changedFiles(after, before).map((name): Difference => {
      const kind = !own(before.files, name) ? 'added' : own(after.files, name) ? 'changed' : 'removed';
      return { kind, subject: `file ${name}` };
    }),
  ];
}
