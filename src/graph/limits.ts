/** Bounds far above real use, so that a damaged or hostile graph is refused quickly instead of exhausting memory. */
export const LIMITS = {
  /** Bytes in a graph file, its embedded data included, or in a data file on disk. */
  fileSize: 256 * 2 ** 20,
  /** Bytes that the graph in a link inflates to. */
  linkSize: 16 * 2 ** 20,
  /** Arrays and objects inside one another in a graph file, and lists inside lists on a wire. */
  nesting: 64,
  /** Nodes, counting those inside each use of a subgraph. */
  nodeCount: 100_000,
  /** Items in a list on a wire, and runs of one node over lists. Packed points and numbers may be longer. */
  listLength: 2_000_000,
  /** Subgraphs inside one another. */
  subgraphDepth: 16,
} as const;

const NAMES: Record<keyof typeof LIMITS, string> = {
  fileSize: 'file size',
  linkSize: 'inflated link size',
  nesting: 'nesting',
  nodeCount: 'node count',
  listLength: 'list length',
  subgraphDepth: 'subgraph depth',
};

/** A message that names the limit, when `amount` is past it. */
export function pastLimit(limit: keyof typeof LIMITS, amount: number): string | undefined {
  return amount > LIMITS[limit]
    ? `past the limit on ${NAMES[limit]}, ${LIMITS[limit].toLocaleString('en-US')}`
    : undefined;
}

/** @throws RangeError that names the limit */
export function checkLimit(limit: keyof typeof LIMITS, amount: number, subject: string): void {
  const message = pastLimit(limit, amount);
  if (message) throw new RangeError(`${subject} is ${message}`);
}
