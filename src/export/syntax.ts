// Pieces of TypeScript source. Whatever text goes in, it comes out as a string, a comment or a harmless name.
import type { Json } from '../graph/socket.ts';

const WIDTH = 120;

/** Characters that end a line, or that hide or reorder text in an editor. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield async exports require
  Infinity NaN Object Promise`.split(/\s+/);

const isName = (text: string) => /^[A-Za-z_$][\w$]*$/.test(text);

export function quote(text: string): string {
  const escaped = text
    .replace(/[\\']/g, '\\$&')
    .replace(UNSEEN, (character) => ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return `'${escaped}'`;
}

/** A key in an object literal. Written plainly, `__proto__` would set the prototype. */
export const key = (name: string): string =>
  name === '__proto__' ? `[${quote(name)}]` : isName(name) ? name : quote(name);

export const member = (name: string): string => (isName(name) ? `.${name}` : `[${quote(name)}]`);

export const property = (name: string, value: string): string =>
  key(name) === value ? value : `${key(name)}: ${value}`;

/** Line comments. Tools take orders from comments that hold `@ts-…` or `//#`, so those are spaced out. */
export function comment(text: string): string[] {
  const words = text
    .replace(UNSEEN, ' ')
    .replace(/(^|[\s/*])([@#])(?=\s*[a-z_])/gi, '$1($2)')
    .split(' ');
  const lines: string[] = [];
  for (const word of words.filter(Boolean)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < WIDTH - 2) lines[last] += ` ${word}`;
    else lines.push(`// ${word}`);
  }
  return lines;
}

export const indent = (code: string): string => code.replace(/^(?=.)/gm, '  ');

/** Items between brackets: on one line if that takes no more than `room` characters, else one to a line. */
export function enclose(open: string, items: readonly string[], close: string, room = WIDTH - 24): string {
  if (items.length === 0) return open + close;
  const pad = open.endsWith('{') ? ' ' : '';
  const line = `${open}${pad}${items.join(', ')}${pad}${close}`;
  if (line.length <= room && !line.includes('\n')) return line;
  return `${open}\n${indent(items.join(',\n'))},\n${close}`;
}

/** A statement that ends in a list. */
export const statement = (open: string, items: readonly string[], close: string): string =>
  enclose(open, items, `${close};`, WIDTH - 2);

export function literal(json: Json | undefined): string {
  if (typeof json === 'string') return quote(json);
  if (typeof json !== 'object' || json === null) return Object.is(json, -0) ? '-0' : String(json);
  if (Array.isArray(json)) return enclose('[', json.map(literal), ']');
  return enclose(
    '{',
    Object.entries(json).map(([name, value]) => `${key(name)}: ${literal(value)}`),
    '}',
  );
}

/** Makes variable names from ids, each different from all before it and from `taken`. */
export function namer(taken: Iterable<string>): (id: string) => string {
  const used = new Set([...RESERVED, ...taken]);
  const counts = new Map<string, number>();
  return (id) => {
    const words = id
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z\d]+/g) ?? ['node'];
    const stem = words
      .map((word, i) => (i === 0 ? word.replace(/^\d/, 'node$&') : word[0].toUpperCase() + word.slice(1)))
      .join('');
    let [name, count] = [stem, counts.get(stem) ?? 1];
    while (used.has(name)) name = stem + ++count;
    counts.set(stem, count);
    used.add(name);
    return name;
  };
}
