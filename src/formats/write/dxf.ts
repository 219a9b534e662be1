import { DxfWriter, point3d, SplineFlags } from '@tarikjabiri/dxf';
import { norm, project, type Vec } from '../../geometry/algebra/vector.ts';
import type { Curve } from '../../geometry/curve/curve.ts';
import { segmentEnd, segmentStart } from '../../geometry/curve/segment.ts';
import { DXF_UNITS } from '../units.ts';
import { isLevel, recognize } from './arcs.ts';
import { allMeshes, exportableRuns, type Model, plainName, spatial, trianglesOf, type WriteOptions } from './model.ts';
import { nurbsOf } from './nurbs.ts';

const at = ([x, y, z]: Vec) => point3d(x, y, z);
const TURN = 2 * Math.PI;

function addSpline(dxf: DxfWriter, curve: Curve): void {
  const { degree, knots, control } = nurbsOf(curve);
  const rational = control.some((point) => point[3] !== 1);
  dxf.addSpline({
    controlPoints: control.map((point) => at(project(point))),
    degreeCurve: degree,
    knots: [...knots],
    weights: rational ? control.map((point) => point[3]) : [],
  }).flags = rational ? SplineFlags.Rational : (0 as SplineFlags);
}

/** Lines, arcs and ellipses where the whole curve is made of them; otherwise one spline. */
function addCurve(dxf: DxfWriter, curve: Curve): void {
  const shapes = curve.segments.flatMap((segment) => recognize(segment) ?? []);
  if (shapes.length < curve.segments.length) {
    addSpline(dxf, curve);
    return;
  }
  for (const [i, shape] of shapes.entries()) {
    const ends = [segmentStart(curve.segments[i], 3), segmentEnd(curve.segments[i], 3)];
    if (shape === 'line') {
      dxf.addLine(at(ends[0]), at(ends[1]));
      continue;
    }
    const { center, major, minor, normal, start, sweep } = shape;
    if (shape.circular && isLevel(shape)) {
      const angles = ends.map(([x, y]) => ((Math.atan2(y - center[1], x - center[0]) * 180) / Math.PI + 360) % 360);
      // An ARC always runs anticlockwise.
      if (normal[2] < 0) angles.reverse();
      dxf.addArc(at(center), norm(major), angles[0], angles[1]);
    } else {
      const [from, to] = [start, start + sweep].map((angle) => (angle + TURN) % TURN);
      dxf.addEllipse(at(center), at(major), Math.min(1, norm(minor) / norm(major)), from, to, {
        extrusion: at(normal),
      });
    }
  }
}

export function write(model: Model, options: WriteOptions): string {
  const dxf = new DxfWriter();
  const layer = plainName(options.name);
  dxf.setUnits(DXF_UNITS[options.units ?? 'mm']);
  if (layer !== '0') dxf.addLayer(layer, 7, 'Continuous');
  dxf.setCurrentLayerName(layer);
  for (const curve of model.curves.flatMap(exportableRuns)) addCurve(dxf, curve);
  for (const [x, y, z] of model.points.flatMap(spatial)) dxf.addPoint(x, y, z);
  for (const mesh of allMeshes(model, options)) {
    const points = spatial(mesh.positions).map(at);
    for (const [a, b, c] of trianglesOf(mesh)) dxf.add3dFace(points[a], points[b], points[c], points[c]);
  }
  return `${dxf.stringify()}\n`;
}
