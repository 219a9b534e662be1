import { combine, cross, norm, normalize, subtract, type Vec } from '../../geometry/algebra/vector.ts';
import { curveFromSegments } from '../../geometry/curve/curve.ts';
import { withPositiveWeights } from '../../geometry/curve/positive.ts';
import { trimSegment } from '../../geometry/curve/segment.ts';
import type { Mesh } from '../../geometry/mesh/mesh.ts';
import { mapCurveToPatch } from '../../geometry/patch/curves.ts';
import { faceLoops } from '../../geometry/surface/edit.ts';
import { layOut } from '../../geometry/surface/layout.ts';
import { type Stretch, stitch } from '../../geometry/surface/stitch.ts';
import type { Surface } from '../../geometry/surface/surface.ts';
import { carrierNet } from './carrier.ts';
import { spatial, trianglesOf } from './model.ts';
import { nurbsOf } from './nurbs.ts';
import { list, type StepData } from './step-data.ts';

/** A face's run along an edge. Faces that share the edge give the same `key`, and the same objects as `ends`. */
interface EdgeUse {
  readonly key: unknown;
  readonly ends: readonly Vec[];
  curve(): string;
}

interface BoundedFace {
  readonly carrier: string;
  readonly loops: readonly (readonly EdgeUse[])[];
}

export interface Shell {
  readonly faces: string[];
  closed: boolean;
}

/** Writes each vertex and edge once, and gathers the faces that edges connect. */
function sew(data: StepData, faces: readonly BoundedFace[]): Shell[] {
  const vertices = new Map<Vec, string>();
  const vertex = (point: Vec) => {
    const reference = vertices.get(point) ?? data.add(`VERTEX_POINT('',${data.point(point)})`);
    vertices.set(point, reference);
    return reference;
  };
  const edges = new Map<unknown, { reference: string; start: Vec; faces: number[]; balance: number }>();
  const references = faces.map(({ carrier, loops }, face) => {
    const bounds = loops.map((loop, i) => {
      const oriented = loop.map(({ key, ends, curve }) => {
        const write = () => data.add(`EDGE_CURVE('',${ends.map(vertex).join()},${curve()},.T.)`);
        const edge = edges.get(key) ?? { reference: write(), start: ends[0], faces: [], balance: 0 };
        const forward = edge.start === ends[0];
        edges.set(key, edge);
        edge.faces.push(face);
        edge.balance += forward ? 1 : -1;
        return data.add(`ORIENTED_EDGE('',*,*,${edge.reference},${forward ? '.T.' : '.F.'})`);
      });
      return data.add(
        `${i === 0 ? 'FACE_OUTER_BOUND' : 'FACE_BOUND'}('',${data.add(`EDGE_LOOP('',${list(oriented)})`)},.T.)`,
      );
    });
    return data.add(`ADVANCED_FACE('',${list(bounds)},${carrier},.T.)`);
  });
  const shells: Shell[] = [];
  const reached = new Set<number>();
  for (const seed of faces.keys()) {
    if (reached.has(seed)) continue;
    const shell: Shell = { faces: [], closed: true };
    const members = new Set([seed]);
    for (const face of members) {
      reached.add(face);
      shell.faces.push(references[face]);
      for (const { key } of faces[face].loops.flat()) {
        const edge = edges.get(key);
        shell.closed &&= edge?.faces.length === 2 && edge.balance === 0;
        for (const neighbour of edge?.faces ?? []) members.add(neighbour);
      }
    }
    shells.push(shell);
  }
  return shells;
}

/** Undefined when a face is endless, or has no carrier with positive weights. A folded face is written as its parts. */
export function exactShells(data: StepData, surface: Surface): Shell[] | undefined {
  const layout = layOut(surface);
  if (layout.faces.some(({ endless }) => endless)) return undefined;
  const stitched = stitch(layout);
  const nets = layout.faces.flatMap(({ face, loops }, f) => {
    const pole = stitched[f][0].find(({ collapsed }) => collapsed);
    return carrierNet(face, pole && loops[0].indexOf(pole.side)) ?? [];
  });
  if (nets.length < layout.faces.length) return undefined;
  const corners = new Map<Vec, Vec>();
  const corner = (local: Vec) => {
    const point = corners.get(local) ?? combine(1, layout.origin, layout.unit, local);
    corners.set(local, point);
    return point;
  };
  const faces = stitched.map((loops, f) => {
    const { face } = layout.faces[f];
    const trims = faceLoops(face);
    const edgeUses = (loop: Stretch[], l: number) => {
      const { segments, dim } = trims[l];
      const segmentOf = new Map(layout.faces[f].loops[l].map((side, i) => [side, segments[i]]));
      return loop.flatMap(({ side, from, to, ends, edge, collapsed }) => {
        const segment = segmentOf.get(side);
        if (collapsed || !segment) return [];
        const trim = curveFromSegments(dim, [trimSegment(segment, dim, from, to)]);
        const image = () => withPositiveWeights(mapCurveToPatch(face.patch, trim));
        return [{ key: edge, ends: ends.map(corner), curve: () => data.curve(nurbsOf(image())) }];
      });
    };
    return { carrier: data.surface(nets[f]), loops: loops.map(edgeUses).filter(({ length }) => length > 0) };
  });
  return sew(data, faces);
}

/** A flat face for each triangle that has an area. */
export function facetedShells(data: StepData, mesh: Mesh): Shell[] {
  const byPlace = new Map<string, Vec>();
  const points = spatial(mesh.positions).map((point) => {
    const first = byPlace.get(point.join()) ?? point;
    byPlace.set(point.join(), first);
    return first;
  });
  const faces = trianglesOf(mesh).flatMap((triangle) => {
    const [a, b, c] = triangle.map((i) => points[i]);
    const normal = cross(subtract(b, a), subtract(c, a));
    if (norm(normal) === 0) return [];
    const loop = [
      [a, b],
      [b, c],
      [c, a],
    ].map((ends) => ({
      key: ends.map(String).sort().join(' '),
      ends,
      curve: () => data.curve({ degree: 1, knots: [0, 0, 1, 1], control: ends.map((end) => [...end, 1]) }),
    }));
    return [
      {
        carrier: data.add(`PLANE('',${data.placement(a, normalize(normal), normalize(subtract(b, a)))})`),
        loops: [loop],
      },
    ];
  });
  return sew(data, faces);
}
