import * as z from 'zod/mini';
import type { Draw } from './drawing.ts';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** What a socket type is, as plain data: enough to colour a socket, choose its control and check a wire. */
export interface SocketInfo {
  /** Unique, and the tag of its values. */
  readonly name: string;
  /** `#rrggbb` */
  readonly color: string;
  /** Its JSON form in words, to follow "expected": "a point such as [1, 2, 0]". */
  readonly expects: string;
  /** How deeply arrays nest in that form: 0 for a number or an object, 1 for a point. Deeper ones are lists. */
  readonly rank: number;
  /** The types that it widens from. */
  readonly accepts: readonly string[];
  /** The type of its items, when it is a packed sequence. */
  readonly item?: string;
  /** For a socket that passes on tagged values of several types: their names, or `all`. */
  readonly admits?: readonly string[] | 'all';
}

export interface Conversion<T> {
  readonly from: Socket<unknown>;
  convert(value: unknown): T;
}

/** Makes a type the compact form of a list of another: each is accepted wherever the other is wanted. */
export interface Packing<T, Item = unknown> {
  readonly item: Socket<Item>;
  pack(items: readonly Item[]): T;
  unpack(value: T): readonly Item[];
}

/** A type of value that flows along wires. Values are immutable plain data that can cross to a worker. */
export interface Socket<T> {
  readonly info: SocketInfo;
  readonly form: z.ZodMiniType;
  readonly conversions: readonly Conversion<T>[];
  readonly packing?: Packing<T>;
  /** @throws Error that says what was expected and what was found */
  fromJSON(json: unknown): T;
  toJSON(value: T): Json;
  /** One short line: "1,159 points in the plane". */
  describe(value: T): string;
  draw?(...args: Parameters<Draw<T>>): ReturnType<Draw<T>>;
}

export interface SocketDeclaration<T, Form, Item> extends Pick<SocketInfo, 'name' | 'color' | 'expects' | 'admits'> {
  readonly rank?: number;
  /** Checks the shape of the JSON form, and becomes part of the published JSON Schema. */
  readonly form: z.ZodMiniType<Form>;
  /** Builds the value from JSON of the right shape, and throws for what the shape cannot rule out. */
  fromJSON(json: Form): T;
  toJSON(value: T): Json;
  describe(value: T): string;
  readonly draw?: Draw<T>;
  readonly accepts?: readonly Conversion<T>[];
  readonly packing?: Packing<T, Item>;
}

/** A conversion that loses nothing, for a socket's `accepts`. */
export function widening<From, To>(from: Socket<From>, convert: (value: From) => To): Conversion<To> {
  return { from, convert };
}

/** A value as JSON, cut short for a message. */
export function excerpt(json: unknown): string {
  if (json === undefined) return 'nothing';
  const shortened = (_key: string, value: unknown) => {
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    return Array.isArray(value) ? value.slice(0, 20) : value;
  };
  const text = typeof json === 'number' ? String(json) : JSON.stringify(json, shortened);
  return text.length > 48 ? `${text.slice(0, 47)}…` : text;
}

/** "found 3 at .matrix[0]" for the first thing that a schema rejects. */
export function describeMismatch(json: unknown, path: readonly PropertyKey[]): string {
  const found = path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], json);
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  return `found ${excerpt(found)}${place && ` at ${place}`}`;
}

export function defineSocket<T, Form = unknown, Item = unknown>(
  declaration: SocketDeclaration<T, Form, Item>,
): Socket<T> {
  const { name, color, expects, admits, rank = 0, form, accepts = [], packing, toJSON, describe, draw } = declaration;
  const widensFrom = accepts.map(({ from }) => from.info.name);
  return {
    info: { name, color, expects, rank, accepts: widensFrom, item: packing?.item.info.name, admits },
    form,
    conversions: accepts,
    packing,
    toJSON,
    describe,
    draw,
    fromJSON(json) {
      const parsed = z.safeParse(form, json);
      if (parsed.success) return declaration.fromJSON(parsed.data);
      throw new Error(`expected ${expects}, but ${describeMismatch(json, parsed.error.issues[0].path)}`);
    },
  };
}
