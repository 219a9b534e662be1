import { LuDecomposition, Matrix } from 'ml-matrix';
import { evaluateBernstein } from '../algebra/bernstein.ts';
import { identity } from '../algebra/vector.ts';
import { arcControls } from '../biarc/arc.ts';
import { type Curve, curveFromSegments, makeCurve } from '../curve/curve.ts';
import { writeSegmentPoint } from '../curve/evaluate.ts';
import { makeSegment, type Segment } from '../curve/segment.ts';
import type { Motion } from './motion.ts';
import { squadState } from './squad.ts';

const DEGREE = 12;
const chebyshevNode = (i: number) => Math.sin((Math.PI * i) / (2 * DEGREE)) ** 2;
let collocation: LuDecomposition | undefined;

/** Squad is not rational. These polynomial pieces interpolate it at Chebyshev nodes, and follow it to 1e-12. */
function squadSegments(corners: Float64Array, from: number, to: number): Segment[] {
  const nodes = Array.from({ length: DEGREE + 1 }, (_, i) => chebyshevNode(i));
  collocation ??= new LuDecomposition(nodes.map((t) => identity(DEGREE + 1).map((unit) => evaluateBernstein(unit, t))));
  const [state, fitted] = [new Float64Array(8), new Float64Array(4)];
  const pointAt = (t: number) => {
    squadState(corners, from + t * (to - from), state);
    return [state[0], state[1], state[2], state[3]];
  };
  const controls = collocation.solve(new Matrix(nodes.map(pointAt))).to2DArray();
  const segment = makeSegment(controls.map((control) => [...control, 1]));
  const follows = [1.5, DEGREE / 2 - 0.5, DEGREE / 2 + 0.5, DEGREE - 1.5].map(chebyshevNode).every((t) => {
    writeSegmentPoint(segment, 4, t, fitted, 0);
    return pointAt(t).every((x, k) => Math.abs(x - fitted[k]) < 2e-13);
  });
  if (follows || to - from < 1e-3) return [segment];
  return [...squadSegments(corners, from, (from + to) / 2), ...squadSegments(corners, (from + to) / 2, to)];
}

/** The path of the rotations on the unit 3-sphere. A motion that never turns gives a curve of no length. */
export function motionCurve({ spans, keys }: Motion): Curve {
  const segments = spans.flatMap(({ arcs, path }) => {
    if (!path) return arcs.map((arc) => makeSegment(arcControls(arc)));
    return path.kind === 'quartic' ? [path.controls] : squadSegments(path.controls, 0, 1);
  });
  const still = [...keys.rotations.coords.subarray(0, 4), 1];
  return segments.length > 0 ? curveFromSegments(4, segments) : makeCurve([[still, still]]);
}
