export { GeometryPlugin, type GeometryPluginOptions } from './geometry-plugin.ts';
export * from './headless.ts';
export { type AreaLike, syncArea } from './plugin/area.ts';
export { type GeometryConnection, GeometryNode, type GeometrySchemes, GeometrySocket } from './plugin/schemes.ts';
export type { GeometrySignal } from './plugin/signals.ts';
