/** The default key rotations. */
export const tumble = [
  [0, 0, 0, 1],
  [0.6, 0, 0, 0.8],
  [0.5, 0.5, 0.5, 0.5],
  [0, 0, 0.8, 0.6],
];
