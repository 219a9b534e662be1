import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { parseFormula } from '../../src/geometry/algebra/formula.ts';
import { clamp, followDrag } from '../drag.ts';

export interface NumberField {
  readonly label: string;
  readonly value: number | undefined;
  /** Makes it a slider. */
  readonly range?: readonly [number, number];
  readonly step?: number;
  readonly placeholder?: string;
  /** How many characters fit. Longer numbers are rounded, except while they are edited. */
  readonly room?: number;
  readonly min?: number;
  readonly max?: number;
  change(value: number | undefined, gesture?: object): void;
  refuse(text: string): void;
}

/** A slider over two orders of magnitude or more, as a tolerance has, gives each order the same length. */
const isLogarithmic = ({ range, step }: NumberField) => !!range && !step && range[0] > 0 && range[1] >= 100 * range[0];

function fractionOf(field: NumberField, [low, high]: readonly [number, number]): number {
  const value = clamp(field.value ?? low, Math.min(low, high), Math.max(low, high));
  return (isLogarithmic(field) ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low)) || 0;
}

const decade = (size: number) => 10 ** Math.floor(Math.log10(Math.abs(size) || 1));
const roundTo = (value: number, unit: number) => Number((Math.round(value / unit) * unit).toPrecision(12));

/** The value after a move of `amount`, in which 1 is a slider's whole length. */
function moved(field: NumberField, amount: number): number {
  const { range, step, value = 0, min = -Infinity, max = Infinity } = field;
  if (!range) {
    const unit = step ?? decade(Math.max(Math.abs(value), value === 0 ? 1 : 0)) / 100;
    return clamp(roundTo(value + amount * (step ? 25 : 200) * unit, unit), min, max);
  }
  const [low, high] = range;
  const fraction = clamp(fractionOf(field, range) + amount, 0, 1);
  const result = isLogarithmic(field)
    ? Number((low * (high / low) ** fraction).toPrecision(3))
    : step
      ? Number((low + roundTo(fraction * (high - low), step)).toPrecision(12))
      : roundTo(low + fraction * (high - low), decade(high - low) / 1000);
  return clamp(clamp(result, Math.min(low, high), Math.max(low, high)), min, max);
}

function briefly(value: number, room: number): string {
  let text = String(value);
  for (let digits = room; text.length > room && digits > 0; digits--) {
    const rounded = Number(value.toPrecision(digits));
    // Whole digits are never given up: 12345 must not read as 12000.
    if (Math.abs(value) >= 10 ** digits && Math.abs(value) < 1e21) break;
    text = String(rounded);
    if (text.length > room && Math.abs(rounded) < 1e-3) text = rounded.toExponential();
  }
  return text;
}

/**
 * Reads a number, or arithmetic such as `2*pi/3`.
 * @throws Error when it is neither, or not finite
 */
function parseNumber(text: string): number {
  const value = Number.isNaN(Number(text)) ? parseFormula(text, [])([]) : Number(text);
  if (!Number.isFinite(value)) throw new Error('not finite');
  return value;
}

/** A number that is dragged sideways (finely with Shift), stepped with the arrow keys, or clicked and typed. */
export function numberField(field: NumberField) {
  const { label, value, range, step, change } = field;
  const press = (event: PointerEvent) => {
    const input = event.currentTarget as HTMLInputElement;
    if (event.button !== 0 || input.matches(':focus')) return;
    event.preventDefault();
    const length = range ? input.getBoundingClientRect().width : 200;
    const gesture = {};
    followDrag(event, {
      move: (dx, _dy, { shiftKey }) => change(moved(field, dx / length / (shiftKey ? 10 : 1)), gesture),
      end: (dragged) => {
        if (dragged) return;
        input.focus({ preventScroll: true });
        input.select();
      },
    });
  };
  const exact = value === undefined ? '' : String(value);
  const brief = value === undefined ? '' : briefly(value, field.room ?? 11);
  const show = (text: string) => (event: Event) => {
    const input = event.target as HTMLInputElement;
    if (input.value === text) return;
    input.value = text;
    if (event.type === 'focus') input.select();
  };
  const commit = (event: Event) => {
    const text = (event.target as HTMLInputElement).value.trim();
    try {
      change(text === '' ? undefined : parseNumber(text));
    } catch {
      field.refuse(text);
      show(exact)(event);
    }
  };
  const key = (event: KeyboardEvent) => {
    if (event.key === 'Escape') show(exact)(event);
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!sign) return;
    event.preventDefault();
    const notch = step ? (range ? step / Math.abs(range[1] - range[0]) : 1 / 25) : range ? 0.02 : 0.05;
    change(moved(field, sign * notch * (event.shiftKey ? 10 : 1)));
  };
  const refresh = (input: Element | undefined) => {
    if (input instanceof HTMLInputElement) input.value = input.matches(':focus') ? exact : brief;
  };
  return html`<input class="number" inputmode="decimal" aria-label=${label} placeholder=${field.placeholder ?? 'auto'}
    ${ref(refresh)}
    style=${range ? `--fill: ${100 * fractionOf(field, range)}%` : nothing}
    @pointerdown=${press} @change=${commit} @keydown=${key} @focus=${show(exact)} @blur=${show(brief)} />`;
}
