/** One value, tagged with the name of its socket type. */
export interface Item {
  readonly type: string;
  readonly data: unknown;
}

/** Items may differ in type, and may be lists themselves. */
export interface List {
  readonly items: readonly Value[];
}

/** What travels along a wire. */
export type Value = Item | List;

export const isList = (value: Value): value is List => 'items' in value;

/** Every item of a value, however deeply it is nested in lists. */
export const leaves = (value: Value): Item[] => (isList(value) ? value.items.flatMap(leaves) : [value]);

/** Whether two pieces of plain data are equal throughout. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [first, second] = [a as ArrayLike<unknown>, b as ArrayLike<unknown>];
    if (a.constructor !== b.constructor || first.length !== second.length) return false;
    for (let i = 0; i < first.length; i++) if (first[i] !== second[i] && !sameData(first[i], second[i])) return false;
    return true;
  }
  // A Map, a Date or a class instance may differ in ways that its keys do not show.
  if (Object.getPrototypeOf(a) !== Object.prototype || Object.getPrototypeOf(b) !== Object.prototype) return false;
  const [first, second] = [a as Record<string, unknown>, b as Record<string, unknown>];
  const keys = Object.keys(first);
  if (keys.length !== Object.keys(second).length) return false;
  return keys.every((key) => Object.hasOwn(second, key) && sameData(first[key], second[key]));
}
