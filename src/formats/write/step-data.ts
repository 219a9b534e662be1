import { project, type Vec } from '../../geometry/algebra/vector.ts';
import type { Net } from './carrier.ts';
import type { Nurbs } from './nurbs.ts';

export function real(x: number): string {
  const text = String(x);
  if (!text.includes('e')) return Number.isInteger(x) ? `${text}.` : text;
  return text.replace('e', text.includes('.') ? 'E' : '.E');
}

export const list = (items: readonly (string | number)[]): string => `(${items.join(',')})`;

/** A string of ISO 10303-21, with all but harmless ASCII in hexadecimal. */
export function stepString(text: string): string {
  const hex = (code: number, digits: number) => code.toString(16).toUpperCase().padStart(digits, '0');
  const escaped = text.replace(/[^\w .,+-]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return code > 0xffff ? `\\X4\\${hex(code, 8)}\\X0\\` : `\\X2\\${hex(code, 4)}\\X0\\`;
  });
  return `'${escaped}'`;
}

function knotLists(knots: readonly number[]): [multiplicities: string, values: string] {
  const counts = new Map<number, number>();
  for (const knot of knots) counts.set(knot, (counts.get(knot) ?? 0) + 1);
  return [list([...counts.values()]), list([...counts.keys()].map(real))];
}

/** The numbered instances of a STEP file. Each method gives the reference to what it adds. */
export class StepData {
  readonly lines: string[] = [];

  add(instance: string): string {
    const reference = `#${this.lines.length + 1}`;
    this.lines.push(`${reference}=${instance};`);
    return reference;
  }

  point(point: Vec): string {
    return this.add(`CARTESIAN_POINT('',${list(point.map(real))})`);
  }

  curve({ degree, knots, control }: Nurbs): string {
    const points = list(control.map((point) => this.point(project(point))));
    const [shape, spacing] = [`${degree},${points},.UNSPECIFIED.,.F.,.U.`, `${knotLists(knots).join()},.UNSPECIFIED.`];
    if (control.every((point) => point[3] === 1)) return this.add(`B_SPLINE_CURVE_WITH_KNOTS('',${shape},${spacing})`);
    const weights = list(control.map((point) => real(point[3])));
    return this.add(
      `(BOUNDED_CURVE()B_SPLINE_CURVE(${shape})B_SPLINE_CURVE_WITH_KNOTS(${spacing})CURVE()` +
        `GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE(${weights})REPRESENTATION_ITEM(''))`,
    );
  }

  surface({ degree, knots, control }: Net): string {
    const grid = (write: (point: Vec) => string) => list(control.map((row) => list(row.map(write))));
    const [u, v] = knots.map(knotLists);
    return this.add(
      `(BOUNDED_SURFACE()B_SPLINE_SURFACE(${degree.join()},${grid((point) => this.point(project(point)))},.UNSPECIFIED.,.F.,.F.,.U.)` +
        `B_SPLINE_SURFACE_WITH_KNOTS(${u[0]},${v[0]},${u[1]},${v[1]},.UNSPECIFIED.)GEOMETRIC_REPRESENTATION_ITEM()` +
        `RATIONAL_B_SPLINE_SURFACE(${grid((point) => real(point[3]))})REPRESENTATION_ITEM('')SURFACE())`,
    );
  }

  placement(origin: Vec, axis: Vec, reference: Vec): string {
    const directions = [axis, reference].map((direction) => this.add(`DIRECTION('',${list(direction.map(real))})`));
    return this.add(`AXIS2_PLACEMENT_3D('',${this.point(origin)},${directions.join()})`);
  }
}
