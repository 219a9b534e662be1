import { GeometryError } from '../errors.ts';

export interface Destination {
  /** An array to write the result into, in place of a new one. First touching new memory can cost more than filling it. */
  readonly into?: Float64Array;
}

/** @throws GeometryError when `into` is too short */
export function roomFor(size: number, { into }: Destination): Float64Array {
  if (into && into.length < size)
    throw new GeometryError(`has room for ${into.length} numbers, but ${size} are needed`, 'into');
  return into?.subarray(0, size) ?? new Float64Array(size);
}
