export { type DrawingOptions, readCurves } from './read/curves.ts';
export { type PointsRead, readLonLat, readPoints } from './read/points.ts';
export { type PosesRead, readPoses } from './read/poses.ts';
export { EXPORT_ENDINGS, readerFor } from './sniff.ts';
export { type Findings, MAX_FILE_SIZE, MAX_NESTING, type ReadOptions } from './text.ts';
export type { Model, WriteOptions } from './write/model.ts';
export { writeModel } from './write/model-file.ts';
