export { flipSurface, joinSurfaces, transformSurface } from './edit.ts';
export { measureSeams, type Seams } from './stitch.ts';
export * from './surface.ts';
export { trimQuadric } from './trim.ts';
