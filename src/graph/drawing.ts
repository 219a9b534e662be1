export type { Draw, Drawing, DrawingStyle, Profile } from '../geometry/drawing/drawing.ts';
