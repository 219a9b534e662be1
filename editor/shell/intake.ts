import { emptyDocument, FORMAT, type GraphDocument, type GraphNode } from '../../src/graph/document.ts';
import { editGraph, freshKey, putNode } from '../../src/graph/edits.ts';
import { checkLimit } from '../../src/graph/limits.ts';
import { subgraphAt } from '../../src/graph/plan.ts';
import { arrange } from '../canvas/arrange.ts';
import { carryFile } from '../state/data-files.ts';
import { paste } from './actions.ts';
import type { Shell } from './commands.ts';

const FIT = 'fit.shapePreserving';
/** How many points are looked at to find the size of the data. */
const SAMPLE = 200_000;

const UNREAD = /\.(xlsx?|ods|dwg|ste?p|ige?s|3dm|stl|pdf|ai|jpe?g|gif|webp|zip|kmz|kml)$/i;
const READ = 'save it as CSV, JSON, GeoJSON, GPX, glTF, SVG or DXF';

const isGraph = (text: string) => new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text);
const parseGraph = async (source: string | Uint8Array) =>
  (await import('../../src/graph/load.ts')).parseDocument(source);

/** The diagonal of the box around some points. */
function sizeOf(points: readonly (readonly number[])[]): number {
  const extent = (axis: number) =>
    points.reduce((most, point) => Math.max(most, point[axis]), -Infinity) -
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
  return Math.hypot(...(points[0] ?? []).map((_, axis) => extent(axis)));
}

/** Embeds a data file and adds its reader. Points also get a spline, with a tolerance slider to suit their size. */
async function addData({ workbench, project, canvas }: Shell, fileName: string, bytes: Uint8Array): Promise<void> {
  const type = (await import('../../src/formats/sniff.ts')).readerFor(fileName, bytes);
  const gesture = {};
  const { plugin } = workbench;
  const unused = (wish: string) => freshKey((id) => Object.hasOwn(workbench.graph.nodes, id), wish);
  const fresh: GraphDocument = { ...emptyDocument(), title: fileName.replace(/\.[^.]*$/, '') };
  const replacing = project.untouched || Object.keys(workbench.document.nodes).length === 0;
  const { document, name } = carryFile(project.untouched ? fresh : workbench.document, fileName, bytes);
  const reader = replacing ? 'data' : unused('data');
  const record = { type, inputs: { file: name } };
  const put = (nodes: Record<string, GraphNode>) => {
    workbench.edit((graph) => arrange({ ...graph, nodes: { ...graph.nodes, ...nodes } }, plugin.catalog), { gesture });
    canvas.fit(Object.keys(nodes));
  };
  workbench.editDocument(
    () => editGraph(document, subgraphAt(document, plugin.path), (graph) => putNode(graph, reader, record)),
    { gesture },
  );
  put({ [reader]: record });
  workbench.select([reader]);
  const { path } = plugin;
  await plugin.engine.settled();
  const read = type === 'file.points' ? await plugin.engine.inspect(workbench.engineId(reader), SAMPLE) : undefined;
  const size = sizeOf((read?.outputs.points?.json ?? []) as number[][]);
  if (size > 0 && plugin.path === path && workbench.graph.nodes[reader]?.inputs === record.inputs) {
    const [slider, fit] = [unused('tolerance'), unused('fit')];
    const part = (fraction: number) => Number((size * fraction).toPrecision(1));
    put({
      [reader]: record,
      [slider]: {
        type: 'input.slider',
        title: 'Tolerance',
        inputs: { value: part(1e-3), min: part(2e-5), max: part(2e-2) },
      },
      [fit]: { type: FIT, inputs: { points: { from: `${reader}.points` }, tolerance: { from: `${slider}.value` } } },
    });
    workbench.select([]);
    await plugin.engine.settled();
  }
  workbench.reframe();
}

/** Opens graph files, and adds readers for the others. */
export async function takeFiles(shell: Shell, files: readonly File[]): Promise<void> {
  for (const file of files) {
    checkLimit('fileSize', file.size, `"${file.name}"`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const graph = file.name.endsWith('.graph.json') || isGraph(new TextDecoder().decode(bytes.subarray(0, 4096)));
    if (graph) await shell.project.open(await parseGraph(bytes), file.name);
    else {
      const { extractGraph, isPicture } = await import('../../src/formats/picture/embed.ts');
      const carried = isPicture(bytes) ? extractGraph(bytes) : undefined;
      if (carried !== undefined) await shell.project.open(await parseGraph(carried));
      else if (/\.png$/i.test(file.name)) throw new Error(`"${file.name}" carries no graph`);
      else if (UNREAD.test(file.name)) throw new Error(`"${file.name}" cannot be read; ${READ}`);
      else await addData(shell, file.name, bytes);
    }
  }
}

/** Pastes copied nodes, or the text of a data file. */
export async function takeText(shell: Shell, text: string, at = shell.canvas.insertionPoint): Promise<void> {
  if (isGraph(text)) return paste(shell.workbench, await parseGraph(text), at);
  const ending = (await import('../../src/formats/sniff.ts')).endingFor(text.slice(0, 4096).replace(/\r\n?/g, '\n'));
  if (!ending) throw new Error('the clipboard holds neither nodes nor a table of numbers, nor a drawing or a track');
  await takeFiles(shell, [new File([text], `pasted.${ending}`)]);
}

/** A file manager copies a file with its name as text, and a spreadsheet copies text with a picture of it. */
export function takeClipboard(shell: Shell, text: string, files: readonly File[]): Promise<void> {
  const named = files.some(({ name }) => text.includes(name));
  return files.length > 0 && (!text || named) ? takeFiles(shell, files) : takeText(shell, text);
}
