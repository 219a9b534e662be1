import { html } from 'lit';

const EYE = 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8Z';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  eye: `${EYE}M8 6.2a1.8 1.8 0 1 0 .01 0`,
  eyeOff: `${EYE}M3 14 13 2`,
  download: 'M8 2.5v8M5 7.5l3 3 3-3M3 13.5h10',
  folder: 'M2 4h4l1.5 1.5H14V13H2Z',
  theme: 'M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7Z',
  close: 'm4 4 8 8M12 4l-8 8',
  enter: 'm6 3.5 4.5 4.5L6 12.5',
  more: 'm4 6 4 4 4-4',
  fewer: 'm4 10 4-4 4 4',
  enlarge: 'M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9',
  error: 'M8 2a6 6 0 1 0 .01 0M6 6l4 4M10 6l-4 4',
  warning: 'M8 2.5 14 13H2ZM8 6.5v3M8 11.3v.1',
};

export type IconName = keyof typeof PATHS;

export const icon = (name: IconName) =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
