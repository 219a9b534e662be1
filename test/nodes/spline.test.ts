import { describe, expect, it } from 'vitest';
import { splineNodes } from '../../nodes/spline/index.ts';
import { obstacleSocket } from '../../src/graph/sockets/obstacle.ts';
import { runGraph, runNode } from '../support/run.ts';

const run = (type, inputs) =>
  runNode(
    splineNodes.find((node) => node.type === type),
    inputs,
  );
const roof = {
  polygon: [
    [-3, 1.1, -1],
    [3, 1.1, -1],
    [3, 1.1, 1],
    [-3, 1.1, 1],
  ],
};

describe('spline.constrained', () => {
  it('takes planes and polygons in one list, keeps planar input planar, and gives its evidence', async () => {
    const { outputs } = await run('spline.constrained', { obstacles: [[0, 1, 0, 5], roof], margin: 0.02 });
    expect(outputs).toMatchObject({ clearance: expect.closeTo(0.02, 5), continuity: 2, changed: [0, 1, 2] });
    expect(outputs.curve.segments[1][0]).toHaveLength(3);
    expect(outputs.changedSegments.map(({ segments }) => segments[0])).toEqual(outputs.curve.segments);
  });

  it('is the plain spline without obstacles', async () => {
    const { outputs } = await run('spline.constrained', { obstacles: [] });
    expect(outputs.curve).toEqual(outputs.start);
  });

  it('gathers obstacles from several wires', async () => {
    const nodes = {
      room: { type: 'obstacle.box', inputs: { center: [0, 0], size: [9, 2.2] } },
      fence: {
        type: 'obstacle.walls',
        inputs: {
          points: [
            [-1, 0],
            [0, 0],
            [1, 0],
          ],
        },
      },
      path: {
        type: 'spline.constrained',
        inputs: { obstacles: { from: ['room.obstacles', 'fence.obstacles'] }, margin: 0.05 },
      },
    };
    expect((await runGraph({ nodes }, splineNodes)).outputs['path.clearance']).toBeCloseTo(0.05, 6);
  });
});

it('spline.contact warns when no weights touch the plane', async () => {
  const { outputs, warnings } = await run('spline.contact', { plane: [0, 0, 1, 5] });
  expect(outputs).toEqual({ crossings: [] });
  expect(warnings).toHaveLength(1);
});

it('an obstacle survives its JSON form, and a polygon is drawn filled', () => {
  for (const json of [roof, [0, 0, 1, 2]]) expect(obstacleSocket.toJSON(obstacleSocket.fromJSON(json))).toEqual(json);
  expect(
    obstacleSocket.draw(obstacleSocket.fromJSON(roof), { center: [0, 0, 0], radius: 1 })[0].mesh.triangles,
  ).toHaveLength(6);
});
