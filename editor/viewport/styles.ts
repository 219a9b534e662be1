import { css } from 'lit';

export const viewportStyles = css`
  :host { display: flex; flex-direction: column; width: 100%; height: 100%; min-width: 0; min-height: 0; overflow: hidden;
    background: var(--rg-viewport); color: var(--rg-text); font-family: var(--rg-font); font-size: 12px; }
  .stage { position: relative; flex: 1; min-height: 0; overflow: clip; isolation: isolate; user-select: none; }
  canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
  .picture { touch-action: none; outline: none; }
  .picture:focus-visible { outline: 2px solid var(--rg-accent); outline-offset: -2px; }
  .card { z-index: 2; background: var(--rg-panel); border: 1px solid var(--rg-border); border-radius: var(--rg-radius); }
  .tools { position: absolute; top: 8px; right: 8px; left: 8px; display: flex; flex-wrap: wrap; justify-content: end;
    gap: 6px; pointer-events: none; }
  .tools .card { display: flex; gap: 1px; padding: 2px; pointer-events: auto; }
  .card button { min-width: 26px; height: 24px; padding: 0 7px; border: 0; border-radius: 4px; background: none;
    color: var(--rg-muted); font: inherit; cursor: pointer; }
  .card button:hover { color: var(--rg-text); background: var(--rg-field); }
  .card button[aria-pressed='true'] { color: var(--rg-text); font-weight: 600;
    background: color-mix(in srgb, var(--rg-accent) 16%, transparent); }
  .card :focus-visible { outline: 2px solid var(--rg-accent); }
  @media (pointer: coarse) { .card button { height: 32px; min-width: 36px; } }
  .legend { position: absolute; top: 46px; right: 8px; max-height: 50%; overflow: hidden; margin: 0; padding: 5px 9px;
    list-style: none; pointer-events: none; line-height: 18px; font-size: 11px; }
  .legend i { display: inline-block; width: 9px; height: 9px; margin-right: 6px; border-radius: 50%; }
  .timeline { position: absolute; bottom: 20px; left: 12px; right: 88px; max-width: 520px; margin: auto; display: flex;
    align-items: center; gap: 8px; padding: 3px 10px 3px 3px; }
  .timeline svg { width: 11px; fill: currentColor; vertical-align: -1px; }
  .timeline input { flex: 1; min-width: 0; accent-color: var(--rg-accent); }
  .timeline span { min-width: 72px; text-align: right; color: var(--rg-muted); font-variant-numeric: tabular-nums; }
  .message { position: absolute; inset: 0; margin: auto; width: fit-content; height: fit-content; max-width: 320px;
    padding: 10px 14px; text-align: center; line-height: 1.5; color: var(--rg-muted); pointer-events: none; }
  .updating { position: absolute; top: 46px; left: 48px; padding: 3px 8px; color: var(--rg-muted); }
  .figures { flex: 0 0 min(36%, 200px); display: flex; min-height: 0; overflow-x: auto;
    border-top: 1px solid var(--rg-border); background: var(--rg-panel); }
  figure { flex: 1 0 200px; display: flex; flex-direction: column; min-width: 0; margin: 0; padding: 6px 8px 2px; }
  figure + figure { border-left: 1px solid var(--rg-border); }
  figure.stale > :not(figcaption) { opacity: 0.3; }
  figcaption { font-size: 11px; font-weight: 600; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
  figure > :not(figcaption) { flex: 1; min-height: 0; }
  .domains { display: grid; grid: minmax(0, 1fr) / auto-flow minmax(0, 1fr); gap: 4px 8px; padding: 6px 0; }
  .domains:has(> :nth-child(7)) { grid-template-rows: repeat(2, minmax(0, 1fr)); }
  .domains svg { width: 100%; height: 100%; }
  .domains path { fill: currentColor; fill-opacity: 0.2; fill-rule: evenodd; stroke: currentColor; stroke-width: 1.5;
    stroke-linejoin: round; vector-effect: non-scaling-stroke; }
`;
