export { measureMesh } from './measure.ts';
export * from './mesh.ts';
export { type MeshOptions, meshSurface, type Tessellation, tessellate } from './tessellate.ts';
