import type { GraphDocument } from '../../src/graph/document.ts';
import { parseDocument } from '../../src/graph/load.ts';

/** Loads the graph that the embedding page names. Nothing inside a graph can cause a request. */
export async function fetchGraph(url: string): Promise<GraphDocument> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}`);
  return parseDocument(new Uint8Array(await response.arrayBuffer()));
}

/** Saves to `rete-geometry edit`, which writes the file that it serves. */
export async function putGraph(url: string, text: string): Promise<void> {
  const response = await fetch(url, { method: 'PUT', body: text });
  if (!response.ok) throw new Error(await response.text());
}
