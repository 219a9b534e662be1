import startOpenCascade from 'replicad-opencascadejs';
import { writeModel } from '../../src/formats/index.ts';

const oc = await startOpenCascade({ print() {} });

function* partsOf(shape, kind) {
  const explorer = new oc.TopExp_Explorer(shape, oc.TopAbs_ShapeEnum[kind], oc.TopAbs_ShapeEnum.TopAbs_SHAPE);
  for (; explorer.More(); explorer.Next()) yield explorer.Current();
}

const coordinates = (point) => [point.X(), point.Y(), point.Z()];

/** What OpenCascade finds in the STEP file of a model, in millimetres. */
export async function throughStep(model, { accuracy = 1e-9, ...options } = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  oc.FS.writeFile('/a.step', await writeModel('a.step', model, { name: "l'été\\", warn, ...options }));
  const reader = new oc.STEPControl_Reader();
  reader.ReadFile('/a.step');
  reader.TransferRoots(new oc.Message_ProgressRange());
  const shape = reader.OneShape();
  const [area, volume] = [0, 1].map(() => new oc.GProp_GProps());
  oc.BRepGProp.SurfaceProperties(shape, area, accuracy, false);
  oc.BRepGProp.VolumeProperties(shape, volume, 1e-9, true, false);
  const count = (kind) => [...partsOf(shape, kind)].length;
  return {
    area: area.Mass(),
    volume: volume.Mass(),
    solids: count('TopAbs_SOLID'),
    shells: count('TopAbs_SHELL'),
    faces: count('TopAbs_FACE'),
    valid: new oc.BRepCheck_Analyzer(shape, true, false, false).IsValid(),
    warnings,
    vertices: () =>
      [...partsOf(shape, 'TopAbs_VERTEX')].map((vertex) => coordinates(oc.BRep_Tool.Pnt(oc.TopoDS.Vertex(vertex)))),
    /** Along each edge, from end to end. */
    edgePoints: (steps) =>
      [...partsOf(shape, 'TopAbs_EDGE')].map((edge) => {
        const curve = new oc.BRepAdaptor_Curve(oc.TopoDS.Edge(edge));
        const [from, to] = [curve.FirstParameter(), curve.LastParameter()];
        return Array.from({ length: steps + 1 }, (_, i) => coordinates(curve.Value(from + ((to - from) * i) / steps)));
      }),
  };
}
