import { type Points, packPoints } from '../../geometry/algebra/points.ts';
import type { Vec } from '../../geometry/algebra/vector.ts';
import { GeometryError } from '../../geometry/errors.ts';
import type { Poses } from '../../geometry/motion/poses.ts';
import type { Patch } from '../../geometry/patch/patch.ts';
import type { Surface } from '../../geometry/surface/surface.ts';
import { EXPORT_ENDINGS, endingOf } from '../sniff.ts';
import { geometryError, type Model, type WriteOptions } from './model.ts';

type Writer = (model: Model, options: WriteOptions) => string | Uint8Array | Promise<string | Uint8Array>;
type Format = readonly [holds: readonly (keyof Model)[], load: () => Promise<Writer>];

const WIRES = ['points', 'curves'] as const;
const SHAPES = [...WIRES, 'surfaces', 'meshes'] as const;
const step: Format = [SHAPES, async () => (await import('./step.ts')).write];
const gcode: Format = [WIRES, async () => (await import('./gcode.ts')).write];

const FORMATS: Record<(typeof EXPORT_ENDINGS)[number], Format> = {
  step,
  stp: step,
  '3dm': [SHAPES, async () => (await import('./rhino.ts')).write],
  dxf: [SHAPES, async () => (await import('./dxf.ts')).write],
  svg: [WIRES, async () => (await import('./svg.ts')).write],
  gcode,
  nc: gcode,
  ngc: gcode,
  glb: [[...SHAPES, 'motions'], async () => (await import('./gltf.ts')).writeGlb],
  gltf: [[...SHAPES, 'motions'], async () => (await import('./gltf.ts')).writeGltf],
  obj: [SHAPES, async () => (await import('./obj.ts')).write],
  stl: [['surfaces', 'meshes'], async () => (await import('./stl.ts')).write],
  csv: [[...WIRES, 'motions'], async () => (await import('./tables.ts')).writeCsv],
  geojson: [WIRES, async () => (await import('./geojson.ts')).write],
  tum: [['motions'], async () => (await import('./tables.ts')).writeTum],
};

/**
 * The bytes of a file in the format that its name ends in.
 * @throws GeometryError when the format is unknown or cannot hold a part of the model
 */
export async function writeModel(
  file: string,
  content: Partial<Model>,
  options: WriteOptions = {},
): Promise<Uint8Array> {
  const ending = EXPORT_ENDINGS.find((known) => known === endingOf(file));
  if (!ending) throw new GeometryError(`"${file}" must end in one of .${EXPORT_ENDINGS.join(', .')}`, 'file');
  const model: Model = {
    points: content.points?.filter(({ coords }) => coords.length > 0) ?? [],
    curves: content.curves ?? [],
    surfaces: content.surfaces?.filter(({ faces }) => faces.length > 0) ?? [],
    meshes: content.meshes?.filter(({ triangles }) => triangles.length > 0) ?? [],
    motions: content.motions ?? [],
  };
  const [holds, load] = FORMATS[ending];
  const present = (Object.keys(model) as (keyof Model)[]).filter((kind) => model[kind].length > 0);
  if (present.length === 0) throw geometryError('there is nothing to write');
  const foreign = present.find((kind) => !holds.includes(kind));
  if (foreign) throw geometryError(`a .${ending} file cannot hold ${foreign}, only ${holds.join(', ')}`);
  const high = model.points.find(({ dim }) => dim > 3);
  if (high && ending !== 'csv') throw geometryError(`points in ${high.dim} dimensions can only be written as CSV`);

  const notices = new Set<string>();
  const name = options.name || file.replace(/^.*[\\/]/, '').slice(0, -ending.length - 1);
  const written = await (await load())(model, { ...options, name, warn: (message) => notices.add(message) });
  for (const notice of notices) options.warn?.(notice);
  return typeof written === 'string' ? new TextEncoder().encode(written) : written;
}

/** Sorts tagged values into a model. Single points make one sequence, and patches one surface, so that they are sewn. */
export function modelOf(
  items: readonly { readonly type: string; readonly data: unknown }[],
  motions: readonly Poses[],
): Model {
  const all = <T>(wanted: string) => items.filter(({ type }) => type === wanted).map(({ data }) => data as T);
  return {
    points: [...all<Points>('points'), packPoints(all<Vec>('point'))],
    curves: all('curve'),
    surfaces: [...all<Surface>('surface'), { faces: all<Patch>('patch').map((patch) => ({ patch })) }],
    meshes: all('mesh'),
    motions,
  };
}
