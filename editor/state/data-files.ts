import { emptyDocument, type GraphDocument } from '../../src/graph/document.ts';
import { embedFile } from '../../src/graph/files.ts';
import { freshFileName } from '../../src/graph/fragment.ts';

/** Embeds a file, under a numbered name if the graph already carries other data by its own. */
export function carryFile(before: GraphDocument, wish: string, bytes: Uint8Array) {
  const [file] = Object.values(embedFile(emptyDocument(), wish, bytes).files ?? {});
  const name = freshFileName(before.files, wish, file);
  const document: GraphDocument = { ...before, files: { ...before.files, [name]: file } };
  return { document, name };
}
