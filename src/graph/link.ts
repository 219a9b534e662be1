import { deflate, inflate } from './deflate.ts';
import type { GraphDocument } from './document.ts';
import { fromBase64, toBase64 } from './files.ts';
import { pastLimit } from './limits.ts';
import { GraphFileError, parseDocument } from './load.ts';

const PREFIX = '#graph=';

/** Chat and mail programs cut links off not far above this many characters. */
export const LONGEST_LINK = 32_000;

/** A URL fragment that holds the whole graph: its JSON, deflated with a checksum, in URL-safe base 64. */
export async function toFragment(document: GraphDocument): Promise<string> {
  const bytes = await deflate(new TextEncoder().encode(JSON.stringify(document)));
  return PREFIX + toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export const holdsGraph = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** @throws GraphFileError when the link is damaged, or inflates past the limit */
export async function fromFragment(fragment: string): Promise<GraphDocument> {
  const check = (size: number) => {
    const message = pastLimit('linkSize', size);
    if (message) throw new GraphFileError(`the graph in this link is ${message}`);
  };
  try {
    const packed = fromBase64(fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    return parseDocument(await inflate(packed, check));
  } catch (error) {
    throw error instanceof GraphFileError
      ? error
      : new GraphFileError('the graph in this link is damaged: the link may have been cut short');
  }
}
