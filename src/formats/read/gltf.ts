import { type AnimationChannel, type Document, type GLTF, Logger, WebIO } from '@gltf-transform/core';
import { packPoints } from '../../geometry/algebra/points.ts';
import { combine, norm, normalize } from '../../geometry/algebra/vector.ts';
import { findInterval } from '../../geometry/curve/curve.ts';
import { checkOutputSize } from '../../geometry/errors.ts';
import { choosePart, fileError, type ReadOptions } from '../text.ts';
import type { PosesRead } from './poses.ts';

async function readDocument(source: Uint8Array | object): Promise<Document> {
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  try {
    const { json, resources } =
      source instanceof Uint8Array
        ? await io.binaryToJSON(new Uint8Array(source))
        : { json: source as GLTF.IGLTF, resources: {} };
    if (!json.asset?.version) throw new Error('it names no version');
    const outside = json.buffers?.find(({ uri }) => uri && !uri.startsWith('data:'));
    if (outside) throw new Error(`its data is in another file, ${outside.uri}; save it as .glb`);
    for (const [i, { count }] of (json.accessors ?? []).entries()) {
      if (!Number.isInteger(count)) throw new Error(`accessor ${i} has no count`);
      checkOutputSize(count, 'values');
    }
    // Only nodes and animations matter, so textures elsewhere and compressed meshes are no obstacle.
    const { asset, buffers, bufferViews, accessors, animations } = json;
    const nodes = json.nodes?.map(({ name, translation }) => ({ name, translation }));
    return await io.readJSON({ json: { asset, buffers, bufferViews, accessors, animations, nodes }, resources });
  } catch (error) {
    // The library trips over a missing field instead of naming it.
    const reason =
      error instanceof TypeError ? 'an accessor, buffer or animation is incomplete' : (error as Error).message;
    throw fileError(`cannot be read as glTF: ${reason}`);
  }
}

function keysOf(channel: AnimationChannel) {
  const sampler = channel.getSampler();
  const [input, output] = [sampler?.getInput(), sampler?.getOutput()];
  const interpolation = sampler?.getInterpolation() ?? 'LINEAR';
  // A cubic key is stored between its two tangents.
  const stride = interpolation === 'CUBICSPLINE' ? 3 : 1;
  if (!input || !output || output.getCount() !== stride * input.getCount()) {
    throw fileError('an animation channel does not have one value for each time');
  }
  const times = Float64Array.from({ length: input.getCount() }, (_, i) => input.getScalar(i));
  const values = Array.from(times, (_, i) => output.getElement(stride * i + (stride >> 1), [] as number[]));
  const size = channel.getTargetPath() === 'rotation' ? 4 : 3;
  const odd = values.findIndex(
    (value, i) =>
      value.length !== size || !Number.isFinite(times[i] + norm(value)) || (size === 4 && norm(value) === 0),
  );
  if (odd >= 0) throw fileError(`key ${odd} of an animation channel is not a ${channel.getTargetPath()}`);
  if (times.length === 0) throw fileError('an animation channel has no keys');
  return { times, values, interpolation };
}

/**
 * The keys of one rotation channel, with its node's translation at those times, in the frame of the node's parent.
 * @param source the bytes of a .glb file, or the JSON of a .gltf file
 */
export async function readRotationTrack(source: Uint8Array | object, options: ReadOptions): Promise<PosesRead> {
  const animations = (await readDocument(source)).getRoot().listAnimations();
  const tracks = animations.flatMap((animation) =>
    animation
      .listChannels()
      .filter((channel) => channel.getTargetPath() === 'rotation')
      .map((channel) => ({ animation, channel, node: channel.getTargetNode() })),
  );
  const { animation, channel, node } = choosePart(tracks, 'rotation track', options);
  const { times, values, interpolation } = keysOf(channel);
  const moving = animation
    .listChannels()
    .find((c) => c.getTargetNode() === node && c.getTargetPath() === 'translation');
  const path = moving && keysOf(moving);
  const positions = Array.from(times, (time) => {
    if (!path || path.times.length < 2) return path?.values[0] ?? node?.getTranslation() ?? [0, 0, 0];
    const i = findInterval(path.times, time);
    const share = Math.min(1, Math.max(0, (time - path.times[i]) / (path.times[i + 1] - path.times[i]) || 0));
    if (path.interpolation === 'STEP') return path.values[i + Math.floor(share)];
    return combine(1 - share, path.values[i], share, path.values[i + 1]);
  });
  const parts = tracks.map(
    (track, i) => `${i}: ${track.animation.getName() || 'animation'} / ${track.node?.getName() || 'node'}`,
  );
  const rotations = packPoints(values.map((value) => normalize(value)));
  return { times, positions: packPoints(positions), rotations, report: { format: 'glTF', interpolation, parts } };
}
