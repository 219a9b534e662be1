import { DxfWriter, point3d, SplineFlags } from '@tarikjabiri/dxf';
import type { Points } from '../../geometry/algebra/points.ts';
import { norm, project, type Vec } from '../../geometry/algebra/vector.ts';
import type { Curve } from '../../geometry/curve/curve.ts';
import { type Segment, segmentEnd, segmentStart } from '../../geometry/curve/segment.ts';
import type { Mesh } from '../../geometry/mesh/mesh.ts';
import { DXF_UNITS } from '../units.ts';
import { type EllipticArc, isLevel, mergedArc, recognize } from './elliptic-arc.ts';
import { allMeshes, exportableRuns, type Model, plainName, spatial, trianglesOf, type WriteOptions } from './model.ts';
import { nurbsOf } from './nurbs.ts';
import { strokesOf } from './strokes.ts';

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

/** The centre of a very flat arc is too far away to place its ends accurately. */
function entityShape(segment: Segment) {
  const shape = recognize(segment);
  return shape !== 'line' && shape && shape.sweep < 1e-4 ? undefined : shape;
}

function addArc(dxf: DxfWriter, arc: EllipticArc): void {
  const { center, major, minor, normal, start, sweep } = arc;
  const whole = sweep > TURN - 1e-9;
  if (!arc.circular || !isLevel(arc)) {
    const [from, to] = whole ? [0, TURN] : [start, start + sweep].map((angle) => (angle + 2 * TURN) % TURN);
    const ratio = Math.min(1, norm(minor) / norm(major));
    dxf.addEllipse(at(center), at(major), ratio, from, to, { extrusion: at(normal) });
  } else if (whole) dxf.addCircle(at(center), norm(major));
  else {
    // An ARC always runs anticlockwise.
    const first = Math.atan2(major[1], major[0]) - (normal[2] < 0 ? sweep : 0);
    const [from, to] = [first, first + sweep].map((angle) => ((angle * 180) / Math.PI + 720) % 360);
    dxf.addArc(at(center), norm(major), from, to);
  }
}

/** Lines, arcs and ellipses as such, each as long as it runs, and a spline for each stretch between them. */
function addCurve(dxf: DxfWriter, curve: Curve): void {
  const strokes = strokesOf(curve, entityShape);
  if (curve.bspline && strokes.some((stroke) => 'freeForm' in stroke)) {
    addSpline(dxf, curve);
    return;
  }
  let open: EllipticArc | undefined;
  for (const stroke of strokes) {
    const arc = 'shape' in stroke && stroke.shape !== 'line' ? stroke.shape : undefined;
    const longer = open && arc && mergedArc(open, arc);
    if (open && !longer) addArc(dxf, open);
    open = longer ?? arc;
    if ('freeForm' in stroke) addSpline(dxf, stroke.freeForm);
    else if (!arc) dxf.addLine(at(segmentStart(stroke.segment, 3)), at(segmentEnd(stroke.segment, 3)));
  }
  if (open) addArc(dxf, open);
}

/** Adds points and facets as text, since the library takes seconds and gigabytes over a million entities. */
function withBulk(drawing: string, layer: string, points: readonly Points[], meshes: readonly Mesh[]): string {
  const seed = /(\$HANDSEED\n5\n)(\w+)/;
  let handle = Number.parseInt(seed.exec(drawing)?.[2] ?? '', 16);
  const nextHandle = () => (++handle).toString(16).toUpperCase();
  const entities: string[] = [];
  const add = (type: string, subclass: string, corners: readonly Vec[]) => {
    const groups = corners.map(([x, y, z], k) => `1${k}\n${x}\n2${k}\n${y}\n3${k}\n${z}\n`).join('');
    entities.push(`0\n${type}\n5\n${nextHandle()}\n100\nAcDbEntity\n8\n${layer}\n100\n${subclass}\n${groups}`);
  };
  for (const point of points.flatMap(spatial)) add('POINT', 'AcDbPoint', [point]);
  for (const mesh of meshes) {
    const corners = spatial(mesh.positions);
    for (const [a, b, c] of trianglesOf(mesh))
      add(
        '3DFACE',
        'AcDbFace',
        [a, b, c, c].map((i) => corners[i]),
      );
  }
  const end = drawing.indexOf('\n0\nENDSEC', drawing.indexOf('\nSECTION\n2\nENTITIES')) + 1;
  return `${drawing.slice(0, end).replace(seed, (_, name) => name + nextHandle())}${entities.join('')}${drawing.slice(end)}\n`;
}

export function write(model: Model, options: WriteOptions): string {
  const dxf = new DxfWriter();
  const layer = plainName(options.name);
  dxf.setUnits(DXF_UNITS[options.units ?? 'mm']);
  if (layer !== '0') dxf.addLayer(layer, 7, 'Continuous');
  dxf.setCurrentLayerName(layer);
  for (const curve of model.curves.flatMap(exportableRuns)) addCurve(dxf, curve);
  return withBulk(dxf.stringify(), layer, model.points, allMeshes(model, options));
}
