import { identity, multiplyMatrices, type Rows } from '../../geometry/algebra/vector.ts';
import { type Segment, segmentInDimension } from '../../geometry/curve/segment.ts';
import type { Reporter } from '../../geometry/errors.ts';
import { checkNesting, fileError, listLines } from '../text.ts';
import { DXF_UNITS, METRES } from '../units.ts';
import { type Drawing, sizeCounter } from './drawing.ts';
import { hasOnlyFitPoints, insertion, segmentsOf } from './dxf-entities.ts';
import { type Entity, number, parseDxf, textOf } from './dxf-groups.ts';
import { mapped, outline } from './outline.ts';

function explained<T>(entity: Entity, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw fileError(`the ${entity.type} on line ${entity.line} is broken: ${(error as Error).message}`);
  }
}

/** Each curve entity of model space, blocks expanded. The curves are planar if all lie in z = 0. */
export function readDxf(text: string, { warn }: Reporter): Drawing {
  const { blocks, section } = parseDxf(text);
  const chains: Segment[][] = [];
  const layers: string[] = [];
  const skipped = new Set<string>();
  const fitted = new Set<number>();
  const count = sizeCounter();
  const visit = (entity: Entity, matrix: Rows, outerLayer: string, depth: number): void => {
    checkNesting(depth);
    count(1);
    if (textOf(entity, 67) === '1') return;
    // Inside a block, layer 0 stands for the layer of the insertion.
    const layer = ['', '0'].includes(textOf(entity, 8)) ? outerLayer : textOf(entity, 8);
    const block = entity.type === 'INSERT' && blocks.get(textOf(entity, 2).toUpperCase());
    if (block) {
      const [columns, rows] = [70, 71].map((code) =>
        Math.max(1, Math.floor(explained(entity, () => number(entity, code)))),
      );
      count(columns * rows);
      for (let i = 0; i < columns * rows; i++) {
        const placement = explained(entity, () => insertion(entity, block, i % columns, Math.floor(i / columns)));
        const inner = multiplyMatrices(matrix, placement);
        for (const child of block.children) visit(child, inner, layer, depth + 1);
      }
      return;
    }
    const segments = explained(entity, () => segmentsOf(entity));
    if (!segments) skipped.add(entity.type);
    if (!segments?.length) return;
    count(segments.length);
    if (hasOnlyFitPoints(entity)) fitted.add(entity.line);
    chains.push(depth === 0 ? [...segments] : segments.map((segment) => mapped(segment, matrix)));
    layers.push(layer);
  };
  for (const entity of section('ENTITIES')?.children ?? []) visit(entity, identity(4), '0', 0);
  if (fitted.size > 0) {
    const method = 'it is interpolated by chord length, and the program that drew it may differ between the points';
    warn?.(`a spline has only fit points (${listLines([...fitted])}): ${method}`);
  }
  const planar = chains.every((chain) => chain.every((segment) => segment.every((x, i) => i % 4 !== 2 || x === 0)));
  const dim = planar ? 2 : 3;
  const header = section('HEADER')?.groups ?? [];
  const code = Number(header.find((_, i) => header[i - 1]?.[1] === '$INSUNITS')?.[1]);
  const units = (Object.keys(DXF_UNITS) as (keyof typeof DXF_UNITS)[]).find((unit) => DXF_UNITS[unit] === code);
  const curves = chains.map((chain) =>
    outline(
      dim,
      chain.map((segment) => segmentInDimension(segment, 3, dim)),
    ),
  );
  return {
    curves,
    layers,
    skipped,
    metres: units && METRES[units],
    report: { format: 'DXF', units: units ?? 'unknown' },
  };
}
