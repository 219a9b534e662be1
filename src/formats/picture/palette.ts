import type { Drawing } from '../../geometry/drawing/drawing.ts';

export type Theme = 'light' | 'dark';

/** Red, green and blue, from 0 to 1. */
export type Color = readonly number[];

export const THEMES = {
  light: {
    background: '#fafbfc',
    ink: '#1d2430',
    selection: '#ffc233',
    nodes: ['#2673dd', '#e5701a', '#12996f', '#c8429a', '#7a5ae0', '#b58d08', '#0e9bb8', '#d94343'],
  },
  dark: {
    background: '#15171c',
    ink: '#e6e9ef',
    selection: '#ffd966',
    nodes: ['#5ba2ff', '#ff9a4d', '#3cc99a', '#f078c4', '#a68fff', '#dfbd45', '#45c8e0', '#ff7676'],
  },
} as const;

export const AXIS_COLORS = ['#e0524d', '#46a758', '#3e7be8'] as const;

export const isHexColor = (text: unknown): text is string => typeof text === 'string' && /^#[\da-f]{6}$/i.test(text);

export const parseColor = (hex: string): Color => [1, 3, 5].map((i) => Number.parseInt(hex.slice(i, i + 2), 16) / 255);

export function formatColor(color: Color): string {
  const byte = (x: number) => Math.round(255 * x).toString(16);
  return `#${color.map((x) => byte(x).padStart(2, '0')).join('')}`;
}

/** Gives each node the least used colour of the palette, and lets it keep that while others come and go. */
export class Palette {
  private readonly slots = new Map<string, number>();
  private readonly uses = THEMES.light.nodes.map(() => 0);

  /** The node's own colour if it has one. Nodes that draw only guides are grey, and use up no colour. */
  colorOf(id: string, chosen: unknown, drawings: readonly Drawing[], theme: Theme): string {
    if (isHexColor(chosen)) return chosen;
    let slot = this.slots.get(id);
    if (slot === undefined) {
      if (!drawings.some(({ role = 'main', color }) => role === 'main' && !color)) return '#8590a3';
      slot = this.uses.indexOf(Math.min(...this.uses));
      this.uses[slot]++;
      this.slots.set(id, slot);
    }
    return THEMES[theme].nodes[slot];
  }

  keepOnly(exists: (id: string) => boolean): void {
    for (const [id, slot] of this.slots) {
      if (exists(id)) continue;
      this.slots.delete(id);
      this.uses[slot]--;
    }
  }
}
