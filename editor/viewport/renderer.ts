import { DoubleSide, GLSL3, Mesh, OrthographicCamera, Points, RawShaderMaterial, Scene, WebGLRenderer } from 'three';
import type { Projection } from '../../src/formats/picture/camera.ts';
import type { Mark } from '../../src/formats/picture/marks.ts';
import { type Extent, extentOf, packPoints } from '../../src/geometry/algebra/points.ts';
import { dot, subtract } from '../../src/geometry/algebra/vector.ts';
import { spatialBox } from '../../src/geometry/drawing/bounds.ts';
import { Buffers } from './buffers.ts';
import { SHADERS } from './shaders.ts';

function makeMaterial(shaders: (typeof SHADERS)[keyof typeof SHADERS]): RawShaderMaterial {
  const uniforms = Object.fromEntries(
    ['place', 'turn', 'halfSize', 'width', 'paint'].map((name) => [name, { value: 0 }]),
  );
  return new RawShaderMaterial({ ...shaders, uniforms, glslVersion: GLSL3, transparent: true, side: DoubleSide });
}

/** Paints marks with three.js. Every matrix is composed here in double precision, relative to the camera's target. */
export class Renderer {
  private readonly gl: WebGLRenderer;
  private readonly buffers = new Buffers();
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private readonly materials = {
    dots: makeMaterial(SHADERS.dots),
    lines: makeMaterial(SHADERS.lines),
    heads: makeMaterial(SHADERS.heads),
    faces: makeMaterial(SHADERS.faces),
  };

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.gl = new WebGLRenderer({ canvas, context, alpha: true });
    this.gl.setClearColor(0, 0);
    this.gl.sortObjects = false;
  }

  /** @param sceneRadius what a mark's lift is relative to */
  render(marks: readonly Mark[], projection: Projection, sceneRadius: number, density: number): void {
    const [width, height] = [projection.size.width, projection.size.height].map((side) => Math.round(side * density));
    const canvas = this.gl.domElement;
    if (canvas.width !== width || canvas.height !== height) this.gl.setSize(width, height, false);
    const all = extentOf(
      packPoints(
        marks.flatMap(({ points }) => Object.values(spatialBox(points))),
        3,
      ),
    );
    const depth = 1.2 * Math.max(all.radius, sceneRadius) || 1;
    const [right, up, eye] = projection.axes;
    const pixel = projection.pixel / density;
    const turn = [0, 1, 2].flatMap((k) => [right[k], up[k], eye[k]]);
    const place = ({ center, radius }: Extent, lift: number) => {
      const offset = subtract(center, projection.camera.target);
      const nearness = dot(eye, subtract(center, all.center)) + lift * sceneRadius;
      const size = radius / pixel;
      const columns = [0, 1, 2].flatMap((k) => [right[k] * size, up[k] * size, (-eye[k] * radius) / depth, 0]);
      return [...columns, dot(right, offset) / pixel, dot(up, offset) / pixel, -nearness / depth, 1];
    };
    for (const mark of marks) {
      const { geometry, extent } = this.buffers.get(mark, pixel);
      const material = this.materials[mark.shape === 'polyline' ? 'lines' : mark.shape];
      const object = mark.shape === 'dots' ? new Points(geometry, material) : new Mesh(geometry, material);
      object.frustumCulled = false;
      object.onBeforeRender = () => {
        const { uniforms } = material;
        uniforms.place.value = place(extent, mark.lift);
        uniforms.turn.value = turn;
        uniforms.halfSize.value = [width / 2, height / 2];
        uniforms.width.value = mark.width * density;
        uniforms.paint.value = [...mark.color, mark.opacity];
        material.uniformsNeedUpdate = true;
        // Only solid faces hide things: the soft rim of a line would cut into its neighbours.
        material.depthWrite = mark.shape === 'faces' && mark.opacity === 1;
      };
      this.scene.add(object);
    }
    this.gl.render(this.scene, this.camera);
    this.scene.clear();
    this.buffers.sweep();
  }

  dispose(): void {
    this.buffers.sweep();
    for (const material of Object.values(this.materials)) material.dispose();
    this.gl.dispose();
  }
}
