import rhino3dm from 'rhino3dm';
import type { Mesh } from '../../geometry/mesh/mesh.ts';
import { type Net, wholeNet } from './carrier.ts';
import {
  checkSinglePrecision,
  exportableRuns,
  type Model,
  meshOf,
  spatial,
  trianglesOf,
  type WriteOptions,
} from './model.ts';
import { type Nurbs, nurbsOf } from './nurbs.ts';

type Rhino = Awaited<ReturnType<typeof rhino3dm>>;
/** The package's declarations leave out its loader's options, and that objects must be freed. */
const start = rhino3dm as unknown as (options: { locateFile?(): string }) => Promise<Rhino>;

/** The object table has a `delete` of its own, which hides the one that frees it. */
function free(object: object): void {
  let owner = object;
  while (Object.getPrototypeOf(owner) !== Object.prototype) owner = Object.getPrototypeOf(owner);
  (owner as { delete(): void }).delete.call(object);
}

let loading: Promise<Rhino> | undefined;

function loadRhino(): Promise<Rhino> {
  // Under Node the package finds its own binary; a bundler emits it for this URL.
  const bundled = () => new URL('rhino3dm/rhino3dm.wasm', import.meta.url).href;
  loading ??= start('process' in globalThis ? {} : { locateFile: bundled });
  return loading;
}

/** openNURBS leaves out the first and the last knot. */
function setKnots(list: { set(index: number, knot: number): void }, knots: readonly number[]): void {
  for (const [i, knot] of knots.slice(1, -1).entries()) list.set(i, knot);
  free(list);
}

function curveOf(rhino: Rhino, { degree, knots, control }: Nurbs) {
  const curve = new rhino.NurbsCurve(
    3,
    control.some((point) => point[3] !== 1),
    degree + 1,
    control.length,
  );
  const points = curve.points();
  for (const [i, point] of control.entries()) points.set(i, [...point]);
  free(points);
  setKnots(curve.knots(), knots);
  return curve;
}

function surfaceOf(rhino: Rhino, { degree, knots, control }: Net) {
  const surface = rhino.NurbsSurface.create(3, true, degree[0] + 1, degree[1] + 1, control.length, control[0].length);
  const points = surface.points();
  for (const [i, row] of control.entries()) for (const [j, point] of row.entries()) points.set(i, j, [...point]);
  free(points);
  setKnots(surface.knotsU(), knots[0]);
  setKnots(surface.knotsV(), knots[1]);
  return surface;
}

function facetsOf(rhino: Rhino, source: Mesh, options: WriteOptions) {
  checkSinglePrecision(source.positions, options);
  const mesh = new rhino.Mesh();
  const [vertices, faces] = [mesh.vertices(), mesh.faces()];
  for (const [x, y, z] of spatial(source.positions)) vertices.add(x, y, z);
  for (const [a, b, c] of trianglesOf(source)) faces.addTriFace(a, b, c);
  for (const list of [vertices, faces]) free(list);
  return mesh;
}

/** More than this make a point cloud. */
const MAX_LOOSE_POINTS = 10_000;

function cloudOf(rhino: Rhino, points: number[][]) {
  const cloud = new rhino.PointCloud();
  for (const point of points) cloud.add(point);
  return cloud;
}

/** rhino3dm cannot build trimmed faces, so a surface that has any is written as a mesh. */
export async function write(model: Model, options: WriteOptions): Promise<Uint8Array> {
  const rhino = await loadRhino();
  const file = new rhino.File3dm();
  const [objects, settings, attributes] = [file.objects(), file.settings(), new rhino.ObjectAttributes()];
  try {
    const system = { mm: 'Millimeters', cm: 'Centimeters', m: 'Meters', in: 'Inches', ft: 'Feet' } as const;
    settings.modelUnitSystem = rhino.UnitSystem[system[options.units ?? 'mm']];
    // openNURBS drops a name that has a control character or starts with a bracket.
    attributes.name = (options.name ?? '')
      .replace(/\p{Cc}/gu, ' ')
      .trim()
      .replace(/^[()[\]{}]/, '_$&');
    const add = (geometry: Parameters<typeof objects.add>[0]) => {
      objects.add(geometry, attributes);
      free(geometry);
    };
    for (const curve of model.curves.flatMap(exportableRuns)) add(curveOf(rhino, nurbsOf(curve)));
    for (const surface of model.surfaces) {
      const nets = surface.faces.flatMap(({ patch, loops }) => (loops ? [] : (wholeNet(patch) ?? [])));
      if (nets.length < surface.faces.length) add(facetsOf(rhino, meshOf(surface, options), options));
      else for (const net of nets) add(surfaceOf(rhino, net));
    }
    for (const mesh of model.meshes) add(facetsOf(rhino, mesh, options));
    for (const points of model.points.map(spatial)) {
      if (points.length <= MAX_LOOSE_POINTS) for (const point of points) add(new rhino.Point(point));
      else add(cloudOf(rhino, points));
    }
    return Uint8Array.from(file.toByteArray());
  } finally {
    for (const object of [attributes, settings, objects, file]) free(object);
  }
}
