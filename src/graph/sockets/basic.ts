import * as z from 'zod/mini';
import { formatNumber, plural } from '../../geometry/errors.ts';
import { defineSocket, type Json, widening } from '../socket.ts';

/** For types whose value is its own JSON form. */
export const plain = { fromJSON: <T>(json: T) => json, toJSON: <T>(value: T) => value };

export const numberSocket = defineSocket<number, number>({
  name: 'number',
  color: '#7c8da6',
  expects: 'a finite number',
  form: z.number(),
  ...plain,
  describe: (value) => formatNumber(value, 6),
});

export const numbersSocket = defineSocket<Float64Array, number[], number>({
  name: 'numbers',
  color: '#7c8da6',
  expects: 'an array of finite numbers',
  rank: 1,
  form: z.array(z.number()),
  fromJSON: (json) => Float64Array.from(json),
  toJSON: (value) => Array.from(value),
  describe: (value) => plural(value.length, 'number'),
  packing: { item: numberSocket, pack: (items) => Float64Array.from(items), unpack: (value) => Array.from(value) },
});

export const booleanSocket = defineSocket<boolean, boolean>({
  name: 'boolean',
  color: '#c678a8',
  expects: 'true or false',
  form: z.boolean(),
  ...plain,
  describe: String,
});

export const textSocket = defineSocket<string, string>({
  name: 'text',
  color: '#a39171',
  expects: 'text',
  form: z.string(),
  ...plain,
  describe: (value) => (value.length > 80 ? `${value.slice(0, 79)}…` : value),
});

/** The name of a file to read or write through the run context. */
export const fileSocket = defineSocket<string, string>({
  name: 'file',
  color: '#8d7b68',
  expects: 'the name of a file',
  form: z.string().check(z.minLength(1)),
  ...plain,
  describe: String,
  accepts: [widening(textSocket, String)],
});

export const colorSocket = defineSocket<string, string>({
  name: 'color',
  color: '#d9679b',
  expects: 'a colour such as "#3b82f6"',
  form: z.string().check(z.regex(/^#[0-9a-fA-F]{6}$/)),
  ...plain,
  describe: String,
});

export type Report = { readonly [key: string]: Json | undefined };

/** "7 findings; not: convexity". What fails is what a reader of one line needs. */
function describeReport(report: Report): string {
  const failing = Object.keys(report).filter((name) => report[name] === false);
  return plural(Object.keys(report).length, 'finding') + (failing.length > 0 ? `; not: ${failing.join(', ')}` : '');
}

/** Named findings, for people and scripts to read. */
export const reportSocket = defineSocket<Report, Report>({
  name: 'report',
  color: '#94a38a',
  expects: 'an object',
  form: z.record(z.string(), z.json()),
  ...plain,
  describe: describeReport,
});
