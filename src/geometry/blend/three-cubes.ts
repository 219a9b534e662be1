import { homogeneous, scale, type Vec } from '../algebra/vector.ts';
import { flipFace } from '../surface/edit.ts';
import type { Face, Surface } from '../surface/surface.ts';
import { arc, CYCLE, checkBelow, extrude, line, loft, moved, placement, QUARTER } from './parts.ts';

/** The half turn about the line through (1, 0, −1). It exchanges the solid and the space around it. */
const HALF_TURN = [
  [0, 0, -1, 0],
  [0, -1, 0, 0],
  [-1, 0, 0, 0],
  [0, 0, 0, 1],
];

const withTwin = (faces: Face[]) => [...faces, ...moved(faces, HALF_TURN).map(flipFace)];

function thrice(faces: Face[]): Face[] {
  const second = moved(faces, CYCLE);
  return [...faces, ...second, ...moved(second, CYCLE)];
}

const [P, Q]: Vec[] = [
  [1, 0, -1],
  [1, -1, 0],
];
const RIM = arc(P, [1, 0, 0], Q);

/** The inner points lie on the lines to the centre, where their blend stays in the cylinder's tangent planes. */
function triangle(): Face {
  const inner = [P, Q].map((corner) => homogeneous(scale(corner, 1 / (1 + QUARTER))));
  return { patch: { domain: 'triangle', degree: 2, control: [[0, 0, 0, 1], ...inner, ...RIM] } };
}

/** Tangency to the three cylinders fixes the middle point, and the weight of the diagonal's. */
const biquadratic = (): Face =>
  loft([
    RIM,
    [[0, 0, 0, QUARTER ** 3], [0, -0.25, 0, 0.5], homogeneous([0, -1, 0], QUARTER)],
    arc([-1, 0, 1], [0, 0, 1], [0, -1, 1]),
  ]);

/**
 * The saddle where three cubes meet, its six edges rounded (Teller and Séquin 1990, §11.1.3). Each central patch meets
 * the next along a straight line and is its image by a half turn about that line, which makes the seam G¹.
 */
export function threeCubeBlend(options: {
  size: number;
  radius: number;
  center: 'triangles' | 'biquadratics';
}): Surface {
  const { size, radius, center } = options;
  checkBelow('radius', radius, size, 'the size of the cubes');
  const length = size / radius - 1;
  const cylinder = extrude(RIM, [length, 0, 0]);
  const squares = [
    extrude(line(P, [1 + length, 0, -1]), [0, 0, -length]),
    flipFace(extrude(line(Q, [1 + length, -1, 0]), [0, -length, 0])),
  ];
  const middle =
    center === 'triangles' ? thrice(withTwin([flipFace(triangle())])) : withTwin([flipFace(biquadratic())]);
  return {
    faces: moved([...thrice([...withTwin([cylinder]), ...squares]), ...middle], placement([radius, radius, radius])),
  };
}
