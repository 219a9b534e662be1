import type { GalleryEntry } from './entries.ts';

/** The gallery's shelves in their order, each with the node families that speak for it. */
const SUBJECTS: readonly (readonly [heading: string, families: readonly string[]])[] = [
  ['Fitting and obstacles', ['fit', 'spline', 'obstacle', 'qp']],
  ['Conics and quadrics', ['conic', 'quadric']],
  ['Patches', ['patch']],
  ['Surfaces and blends', ['surface', 'blend', 'mesh']],
  ['Biarcs and curves on spheres', ['biarc', 'sphere']],
  ['Rotations and motions', ['motion', 'rotation']],
  ['Files', ['file']],
  ['Curves', ['curve']],
];
const GENERAL = 'Numbers, lists and vectors';

/** Nodes of these families serve every subject, and so say less about a graph. */
const WEIGHTS: Record<string, number> = {
  curve: 0.2,
  quadric: 0.4,
  surface: 0.6,
  file: 1.5,
  list: 0.25,
  vector: 0.25,
  math: 0.1,
};

function subjectOf({ steps, types }: GalleryEntry): string {
  if (steps > 0) return 'Tutorials';
  const scores = new Map<string, number>([[GENERAL, 0]]);
  for (const type of types) {
    const [family] = type.split('.');
    const subject = SUBJECTS.find(([, families]) => families.includes(family))?.[0];
    const heading = subject ?? GENERAL;
    scores.set(heading, (scores.get(heading) ?? 0) + (WEIGHTS[family] ?? (subject ? 1 : 0.03)));
  }
  return [...scores].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

/** The entries under their headings, without the headings that have none. */
export function shelve(entries: readonly GalleryEntry[]): [heading: string, entries: GalleryEntry[]][] {
  const headings = ['Tutorials', ...SUBJECTS.map(([heading]) => heading), GENERAL];
  const shelves = new Map(headings.map((heading) => [heading, [] as GalleryEntry[]]));
  for (const entry of entries) shelves.get(subjectOf(entry))?.push(entry);
  return [...shelves].filter(([, shelved]) => shelved.length > 0);
}
