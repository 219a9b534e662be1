import { type Graph, isWire, own } from './document.ts';

/** The ids of the sliders that a person can move: those that no wire drives. */
export function slidersOf({ nodes }: Graph): string[] {
  return Object.keys(nodes).filter(
    (id) => nodes[id].type === 'input.slider' && !isWire(own(nodes[id].inputs, 'value')),
  );
}
