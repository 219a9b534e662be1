import type { Catalog, NodeInfo } from '../../src/graph/catalog.ts';
import type { Json } from '../../src/graph/socket.ts';
import { type Offer, sliderAround } from './adding.ts';

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const summaryOf = ({ help }: NodeInfo): string => help.split(/(?<=\.)\s/, 1)[0];

/** Every word must be found: best at the start of a word of the title, then in the type, the synonyms and the summary. */
export function score(info: NodeInfo, typed: string): number {
  const query = plain(typed.trim());
  if (query === '') return 1;
  const texts = [info.title, info.type, (info.keywords ?? []).join(' '), summaryOf(info)].map(plain);
  const named = texts[0] === query || texts[1] === query;
  let total = named ? 100 : info.keywords?.some((word) => plain(word) === query) ? 5 : 1;
  for (const word of query.split(/\s+/)) {
    const starts = texts.findIndex((text) => text.split(/[\s.–-]/).some((part) => part.startsWith(word)));
    const found = starts < 0 ? texts.findIndex((text) => text.includes(word)) : starts;
    if (found < 0) return 0;
    total += (starts < 0 ? 1 : 3) * (texts.length - found) + (texts[0].startsWith(word) ? 2 : 0);
  }
  // Of equal matches, the shorter title is the nearer one.
  return total + 1 / texts[0].length;
}

function numbersIn(text: string, separator: string): number[] {
  const numbers = text.split(separator).map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  return numbers.every(Number.isFinite) ? numbers : [];
}

/** `5` and `0<5<10` make a slider, `1,2,3` a point, and `=2*t` a formula. */
export function shorthand(typed: string, catalog: Catalog): (Offer & { readonly label: string }) | undefined {
  const text = typed.trim();
  const offer = (type: string, label: string, inputs: Record<string, Json>) => {
    const info = catalog.node(type);
    return info && { info, label, fields: { inputs } };
  };
  const formula = text.startsWith('=') && text.slice(1).trim();
  if (formula) return offer('math.formula', `Formula ${formula}`, { formula });
  const point = numbersIn(text, ',');
  if (point.length > 1) return offer('input.point', `Point (${point.join(', ')})`, { point });
  const stops = numbersIn(text, '<').sort((a, b) => a - b);
  if (stops.length === 0 || stops.length > 3) return undefined;
  const [least, most] = [stops[0], stops[stops.length - 1]];
  const around = sliderAround(stops.length === 3 ? stops[1] : least, !/[.e]/i.test(text) && Math.max(-least, most) > 1);
  const inputs: Record<string, Json> = least < most ? { ...around, min: least, max: most } : around;
  return offer('input.slider', `Slider at ${inputs.value}, from ${inputs.min} to ${inputs.max}`, inputs);
}
