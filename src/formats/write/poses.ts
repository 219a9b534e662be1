import { type Points, packPoints, pointCount, pointsInDimension, unpackPoints } from '../../geometry/algebra/points.ts';
import { dot, norm, scale, type Vec } from '../../geometry/algebra/vector.ts';
import { GeometryError, plural } from '../../geometry/errors.ts';
import type { Motion } from '../../geometry/motion/motion.ts';
import type { Poses } from '../../geometry/motion/poses.ts';
import { framesOf } from './frames.ts';

/** Unit quaternions, each on the side of the one before, so that a player that blends them takes the short way. */
function steadyRotations(rotations: Points): Points {
  let previous: Vec | undefined;
  return packPoints(
    unpackPoints(rotations).map((rotation, i) => {
      const length = norm(rotation);
      if (!(length > 1e-150 && length < 1e150))
        throw new GeometryError(`rotation ${i} has length ${length}`, 'rotations');
      previous = scale(rotation, (previous && dot(previous, rotation) < 0 ? -1 : 1) / length);
      return previous;
    }),
  );
}

/** The poses with their missing times and positions filled in; none if nothing is given. */
function completePoses({ rotations, positions, times }: Partial<Poses>): Poses[] {
  if (!rotations && !positions && !times) return [];
  const count = rotations ? pointCount(rotations) : 0;
  if (!rotations || count === 0) throw new GeometryError('poses need at least one rotation', 'rotations');
  for (const [input, found] of Object.entries({
    positions: positions && pointCount(positions),
    times: times?.length,
  })) {
    if (found === undefined || found === count) continue;
    throw new GeometryError(`needs one for each of ${plural(count, 'rotation')}, but has ${found}`, input);
  }
  const early = times?.findIndex((time, i) => time <= times[i - 1]) ?? -1;
  if (early >= 0) throw new GeometryError(`must increase, but time ${early} is ${times?.[early]}`, 'times');
  return [
    {
      times: times ?? Float64Array.from({ length: count }, (_, i) => i),
      positions: positions ? pointsInDimension(positions, 3) : { dim: 3, coords: new Float64Array(3 * count) },
      rotations: steadyRotations(rotations),
    },
  ];
}

/** What there is to write of a motion, or of poses that are given one by one. */
export function posesFrom(
  { motion, ...poses }: Partial<Poses> & { readonly motion?: Motion },
  options: Parameters<typeof framesOf>[1],
): Poses[] {
  if (!motion) return completePoses(poses);
  const rival = Object.entries(poses).find(([, value]) => value !== undefined);
  if (rival) throw new GeometryError('give either this or a motion, which has its own', rival[0]);
  return completePoses(framesOf(motion, options));
}
