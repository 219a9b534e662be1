export { cappedCone, cylinderStepFillet, sphereCylinderDifference, sphereCylinderUnion } from './axial.ts';
export { cylinderShaftFillet, type PostOptions, planeCylinderFillet, roundedBox } from './boxes.ts';
export { obliqueCylinderFillet } from './oblique.ts';
export { threeCubeBlend } from './three-cubes.ts';
