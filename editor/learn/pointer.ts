import type { StepTarget } from '../../src/graph/tutorial.ts';

/** A colour that neither the selection nor a socket has, and that shows on both themes. */
const RING = 'outline: 2px solid #e8308c; animation: tutorial-pulse 1.2s 4;';
const PULSE = '@keyframes tutorial-pulse { 50% { box-shadow: 0 0 0 8px #e8308c33; } }';

const is = (attribute: string, value: string, relation = '=') => `[${attribute}${relation}${CSS.escape(value)}]`;

function rules({ node, port, handles, sources }: StepTarget): string[] {
  if (port === undefined) return [];
  const box = is('data-node', node);
  const sockets = [
    ...sources.map((source) => `${is('data-node', source.node)} [data-side=output]${is('data-port', source.port)}`),
    ...(sources.length > 0 ? [`${box} [data-side=input]${is('data-port', port)}`] : []),
  ];
  if (sockets.length > 0) return [`${sockets.join(', ')} { ${RING} outline-offset: -2px; border-radius: 50%; }`];
  const grips = handles.flatMap((path) => {
    const label = ['Move', node, port, ...path].join(' ');
    return [`.grip${is('aria-label', label)}`, `.grip${is('aria-label', `${label} `, '^=')}`];
  });
  return [
    `${box} ${is('data-input', port)} { ${RING} outline-offset: -2px; border-radius: 6px; }`,
    `${grips.join(', ')} { ${RING} z-index: 1; }`,
  ];
}

/**
 * Rings the input, sockets or handles that a step means. It is a style sheet lent to the panes, so the rings follow
 * whatever those draw, and the panes need know nothing of tutorials.
 */
export class Pointer {
  private readonly sheet = new CSSStyleSheet();

  constructor(panes: readonly Element[]) {
    for (const { shadowRoot } of panes) shadowRoot?.adoptedStyleSheets.push(this.sheet);
  }

  pointAt(target: StepTarget | undefined): void {
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.sheet.replaceSync(target ? rules(target).join('\n') + (still ? '' : PULSE) : '');
  }
}
