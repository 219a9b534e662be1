import type { Vec } from '../../geometry/algebra/vector.ts';
import { fileError, quoted } from '../text.ts';

export interface Entity {
  readonly type: string;
  readonly line: number;
  readonly groups: [code: number, value: string][];
  /** A polyline's vertices, or a block's entities. */
  readonly children: Entity[];
}

/** The sections and blocks of an ASCII DXF file. Block names are in upper case, since DXF ignores theirs. */
export function parseDxf(text: string) {
  const lines = text.split('\n');
  const blocks = new Map<string, Entity>();
  const sections: Entity[] = [];
  const open: Entity[] = [];
  let entity: Entity | undefined;
  for (let i = lines.findIndex((line) => line.trim() !== ''); i < lines.length && entity?.type !== 'EOF'; i += 2) {
    if (!/^-?\d+$/.test(lines[i].trim()))
      throw fileError(`is neither SVG nor DXF: line ${i + 1}, ${quoted(lines[i])}, is no group code`);
    const [code, value] = [Number(lines[i]), lines[i + 1]?.trim() ?? ''];
    if (code === 2 && entity?.type === 'BLOCK') blocks.set(value.toUpperCase(), entity);
    if (code !== 0) {
      entity?.groups.push([code, value]);
      continue;
    }
    entity = { type: value, line: i + 2, groups: [], children: [] };
    if (value === 'ENDSEC') open.length = 0;
    else if (value === 'ENDBLK' || value === 'SEQEND')
      open.length -= open.at(-1)?.type === (value === 'ENDBLK' ? 'BLOCK' : 'POLYLINE') ? 1 : 0;
    else (open.at(-1)?.children ?? sections).push(entity);
    if (['SECTION', 'BLOCK', 'POLYLINE'].includes(value)) open.push(entity);
  }
  if (open.length > 0) throw fileError('is cut short: its last section has no end');
  return { blocks, section: (name: string) => sections.find((section) => textOf(section, 2) === name) };
}

export const textOf = ({ groups }: Entity, code: number) => groups.find(([key]) => key === code)?.[1] ?? '';

export function numbers({ groups }: Entity, code: number): number[] {
  return groups
    .filter(([key]) => key === code)
    .map(([, value]) => {
      if (value !== '' && Number.isFinite(Number(value))) return Number(value);
      throw new Error(`${quoted(value)} is not a number`);
    });
}

export const number = (entity: Entity, code: number, fallback = 0) => numbers(entity, code)[0] ?? fallback;
export const point = (entity: Entity, code: number): Vec => [0, 10, 20].map((step) => number(entity, code + step));
