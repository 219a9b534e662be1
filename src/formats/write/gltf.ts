import { Document, type GLTF, Logger, Primitive, type vec3, type vec4, WebIO } from '@gltf-transform/core';
import { strFromU8 } from 'fflate';
import { extentOf, type Points, pointAt, pointsInDimension } from '../../geometry/algebra/points.ts';
import { METRES } from '../units.ts';
import {
  allMeshes,
  checkSinglePrecision,
  exportableRuns,
  geometryError,
  type Model,
  polylineOf,
  type WriteOptions,
} from './model.ts';

/** glTF is in metres with y up: a root node scales and turns the model. The first motion carries the geometry. */
function documentOf(model: Model, options: WriteOptions): Document {
  const document = new Document().setLogger(new Logger(Logger.Verbosity.SILENT));
  const buffer = document.createBuffer();
  const floats = (type: GLTF.AccessorType, values: ArrayLike<number>) =>
    document.createAccessor().setType(type).setArray(Float32Array.from(values)).setBuffer(buffer);
  const metres = METRES[options.units ?? 'mm'];
  const root = document
    .createNode(options.name)
    .setScale([metres, metres, metres])
    .setRotation([-Math.SQRT1_2, 0, 0, Math.SQRT1_2]);
  document.getRoot().setDefaultScene(document.createScene().addChild(root));

  const animation = model.motions.length > 0 ? document.createAnimation(options.name) : undefined;
  const bodies = model.motions.map(({ times, positions, rotations }) => {
    // A viewer that does not play the animation shows its first pose.
    const body = document
      .createNode('body')
      .setTranslation(pointAt(positions, 0) as vec3)
      .setRotation(pointAt(rotations, 0) as vec4);
    const seconds = Float32Array.from(times, (time) => time - times[0]);
    if (seconds.some((time, i) => time <= seconds[i - 1]))
      throw geometryError('the motion’s times are too close for single precision');
    checkSinglePrecision(positions, options);
    const input = floats('SCALAR', seconds);
    for (const [path, output] of [
      ['rotation', floats('VEC4', rotations.coords)],
      ['translation', floats('VEC3', positions.coords)],
    ] as const) {
      const sampler = document.createAnimationSampler().setInput(input).setOutput(output);
      animation
        ?.addSampler(sampler)
        .addChannel(document.createAnimationChannel().setTargetNode(body).setTargetPath(path).setSampler(sampler));
    }
    root.addChild(body);
    return body;
  });

  const material = document.createMaterial().setDoubleSided(true).setMetallicFactor(0).setRoughnessFactor(0.6);
  const add = (points: Points, mode: GLTF.MeshPrimitiveMode) => {
    // Single precision keeps its digits about each item's own centre.
    const placed = pointsInDimension(points, 3);
    const { center } = extentOf(placed);
    const coords = placed.coords.map((x, i) => x - center[i % 3]);
    checkSinglePrecision({ dim: 3, coords }, options);
    const primitive = document
      .createPrimitive()
      .setMode(mode)
      .setMaterial(material)
      .setAttribute('POSITION', floats('VEC3', coords));
    const node = document.createNode().setTranslation([center[0], center[1], center[2]]);
    (bodies[0] ?? root).addChild(node.setMesh(document.createMesh().addPrimitive(primitive)));
    return primitive;
  };
  for (const { positions, triangles, normals } of allMeshes(model, options)) {
    const primitive = add(positions, Primitive.Mode.TRIANGLES);
    primitive.setIndices(document.createAccessor().setArray(Uint32Array.from(triangles)).setBuffer(buffer));
    if (normals) primitive.setAttribute('NORMAL', floats('VEC3', normals.coords));
  }
  for (const curve of model.curves.flatMap(exportableRuns)) add(polylineOf(curve, options), Primitive.Mode.LINE_STRIP);
  for (const points of model.points) add(points, Primitive.Mode.POINTS);
  return document;
}

export const writeGlb = (model: Model, options: WriteOptions): Promise<Uint8Array> =>
  new WebIO().writeBinary(documentOf(model, options));

/** One self-contained file, with its buffer in base64. */
export async function writeGltf(model: Model, options: WriteOptions): Promise<string> {
  const { json, resources } = await new WebIO().writeJSON(documentOf(model, options));
  for (const buffer of json.buffers ?? []) {
    buffer.uri = `data:application/octet-stream;base64,${btoa(strFromU8(resources[buffer.uri ?? ''], true))}`;
  }
  return JSON.stringify(json);
}
