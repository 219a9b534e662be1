import entries from 'virtual:gallery';
import type { GraphDocument } from '../../src/graph/document.ts';
import { EXAMPLES, TUTORIALS } from '../shell/examples.ts';

/** What is known of an example or a tutorial without loading it. */
export interface GalleryEntry {
  /** Its file's name, without the ending. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** How many it has as a tutorial: none for an example. */
  readonly steps: number;
  /** The node types that it uses. */
  readonly types: readonly string[];
}

/** The tutorials in their order, then the examples. */
export const ENTRIES: readonly GalleryEntry[] = entries;

export const loadEntry = ({ name, steps }: GalleryEntry): Promise<GraphDocument> =>
  ((steps > 0 ? TUTORIALS : EXAMPLES).get(name) as () => Promise<GraphDocument>)();
