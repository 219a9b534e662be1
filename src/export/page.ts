import type { GraphDocument } from '../graph/document.ts';
import { serializeDocument } from '../graph/save.ts';
import { slidersOf } from '../graph/sliders.ts';

/** Among the editor's built assets: the `PageParts`, and rhino3dm's binary, deflated, as a JSON text in base 64. */
export const PAGE_PARTS = 'page.json';
export const PAGE_RHINO = 'page-rhino.json';

export interface PageParts {
  /** One script, which shows the `PageData` in the element with the id `data`. */
  readonly viewer: string;
  /** The worker as one script, deflated, in base 64. */
  readonly worker: string;
}

export interface PageData {
  /** The text of the graph file. */
  readonly graph: string;
  readonly sliders: readonly string[];
  readonly worker: string;
  readonly rhino?: string;
}

const escapeText = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The browser itself keeps the page off the network. rhino3dm compiles its binary, and its bindings, at run time. */
const policy = (rhino: boolean) =>
  [
    "default-src 'none'",
    `script-src 'unsafe-inline'${rhino ? " 'unsafe-eval'" : " 'wasm-unsafe-eval'"}`,
    "style-src 'unsafe-inline'",
    'worker-src blob:',
    'connect-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/**
 * One HTML file that shows a graph's live result and some of its sliders, and needs nothing else.
 * @param readAsset gives the text of a file among the editor's built assets
 * @throws Error when one of `sliders` is no slider of the graph
 */
export async function writePage(
  document: GraphDocument,
  sliders: readonly string[],
  readAsset: (name: string) => Promise<string>,
): Promise<string> {
  const movable = slidersOf(document);
  const stray = sliders.find((id) => !movable.includes(id));
  if (stray !== undefined)
    throw new Error(`there is no slider "${stray}" (there are: ${movable.join(', ') || 'none'})`);
  const { viewer, worker }: PageParts = JSON.parse(await readAsset(PAGE_PARTS));
  // That binary is larger than all the rest, so only a graph that names a 3dm file takes it along.
  const writesRhino = /\.3dm"/i.test(JSON.stringify([document.nodes, document.subgraphs]));
  const rhino = writesRhino ? JSON.parse(await readAsset(PAGE_RHINO)) : undefined;
  const data: PageData = { graph: serializeDocument(document), sliders, worker, rhino };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(writesRhino)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(document.title ?? 'Untitled')}</title>
<link rel="icon" href="data:,">
<style>html, body { height: 100%; margin: 0; }</style>
</head>
<body>
<noscript>This page computes its picture, and needs JavaScript to do so.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${viewer.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>
</body>
</html>
`;
}
