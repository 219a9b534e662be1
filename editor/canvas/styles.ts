import { css } from 'lit';
import { HEADER, NODE_WIDTH, ROW } from './metrics.ts';

export const canvasStyles = css`
  :host { display: block; position: relative; overflow: clip; background: var(--rg-bg); }
  .area { position: absolute; inset: 0; outline: none; user-select: none; overflow: clip !important;
    background-image: radial-gradient(var(--rg-border) 1px, transparent 1.2px); }
  .wires { position: absolute; width: 1px; height: 1px; overflow: visible; fill: none; pointer-events: none; }
  .node { position: relative; width: ${NODE_WIDTH}px; border-radius: 8px; background: var(--rg-raised);
    box-shadow: 0 0 0 1px var(--ring, var(--rg-border)), var(--rg-shadow); }
  .node.far { padding: 8px 12px; font-size: 30px; font-weight: 600; line-height: 1.1; overflow: hidden; box-shadow: 0 0 0 3px var(--ring, var(--rg-border)); }
  .node.tiny { border-radius: 0; box-shadow: none; background: var(--ring, color-mix(in srgb, var(--rg-muted) 35%, var(--rg-bg))); }
  .node[data-status='error'] { --ring: var(--rg-error); }
  .node.selected { outline: 2px solid var(--rg-accent); outline-offset: 0; }
  .node.far.selected { outline-width: 6px; }
  .node.tiny.selected { background: var(--rg-accent); }
  .node:focus-visible { outline: 2px dashed var(--rg-accent); outline-offset: 3px; }
  .node.bypassed { background: repeating-linear-gradient(135deg, var(--rg-raised) 0 8px, var(--rg-field) 8px 16px); }
  .node header { position: relative; display: flex; align-items: center; gap: 2px; height: ${HEADER}px; padding: 0 3px 2px 12px; cursor: grab; }
  .node.source:not(.bypassed, .tiny) { background: color-mix(in srgb, var(--rg-accent) 6%, var(--rg-raised)); --rg-field: color-mix(in srgb, var(--rg-accent) 8%, var(--rg-bg)); }
  .node header b { font-weight: 600; }
  .node header small { flex: 1; margin: 1px 4px 0; }
  .distant .node header b { font-size: 18px; letter-spacing: -0.02em; }
  .distant .node header small { margin: 0; visibility: hidden; }
  .distant .node:not(:hover, :focus-within) header button:not([aria-pressed='false']) { width: 0; padding: 0; opacity: 0; }
  .distant .frame textarea { height: 32px; padding-block: 0; font-size: 22px; }
  .swatch { flex: none; width: 8px; height: 8px; margin-right: 4px; border-radius: 50%; }
  .node header button { min-height: 24px; padding: 0 4px; color: var(--rg-muted); }
  .node header b, .node header small, .name, .value { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  small { color: var(--rg-muted); font-size: 11px; }
  progress { position: absolute; left: 8px; bottom: 0; width: calc(100% - 16px); height: 4px; accent-color: var(--rg-accent); animation: appear 0s 0.2s backwards; }
  @keyframes appear { from { opacity: 0; } }
  .row { position: relative; display: flex; align-items: center; gap: 6px; height: ${ROW}px; padding: 0 8px 0 12px; white-space: nowrap; }
  .row.output { padding-right: 12px; }
  .value { flex: 1; color: var(--rg-muted); font-size: 11px; }
  [data-status='pending'] .value { opacity: 0.4; transition: opacity 0s 0.2s; }
  .name { flex: 1; }
  .name:has(+ rg-control) { flex: 0 1 auto; min-width: 72px; }
  .faulty .name { color: var(--rg-error); text-decoration: underline wavy; }
  rg-control { flex: 1 0 96px; font-size: 11px; }
  .socket { position: absolute; left: -12px; top: 0; width: 24px; height: 24px; cursor: crosshair; }
  .output .socket { left: auto; right: -12px; }
  .socket::before { content: ''; position: absolute; inset: 7px; border-radius: 2px; background: var(--color); box-shadow: 0 0 0 1.5px var(--rg-raised); }
  .socket.round::before { border-radius: 50%; }
  .socket.diamond::before { rotate: 45deg; }
  .socket.many::before { border: 3px solid var(--color); background: var(--rg-raised); }
  .socket:hover::before, .socket[data-fit='yes']::before { scale: 1.3; box-shadow: 0 0 0 3px color-mix(in srgb, var(--color) 35%, transparent); }
  .socket[data-fit='no'] { opacity: 0.25; cursor: not-allowed; }
  .messages { position: absolute; top: calc(100% + 5px); display: grid; grid-template-columns: 100%; gap: 3px; width: 100%; font-size: 11px; user-select: text; }
  .messages > * { display: flex; gap: 5px; margin: 0; padding: 4px 7px; border-radius: var(--rg-radius); overflow: hidden;
    background: color-mix(in srgb, currentColor 7%, var(--rg-raised)); overflow-wrap: anywhere; }
  .messages button { color: var(--rg-accent); }
  .messages .warning span { display: -webkit-box; -webkit-line-clamp: 2; -webkit-box-orient: vertical; overflow: hidden; }
  .error, .cancelled { color: var(--rg-error); }
  .warning { color: var(--rg-warning); }
  .blocked { color: var(--rg-muted); }
  .band { position: absolute; z-index: 3; border: 1px solid var(--rg-accent); background: color-mix(in srgb, var(--rg-accent) 10%, transparent); }
  [role='tooltip'] { position: absolute; max-width: 240px; padding: 6px 9px; border: 1px solid var(--rg-border); border-radius: var(--rg-radius);
    background: var(--rg-raised); box-shadow: var(--rg-shadow); pointer-events: none; overflow-wrap: anywhere; }
  .minimap { position: absolute; right: 10px; bottom: 10px; width: 132px; height: 80px; border: 1px solid var(--rg-border); border-radius: var(--rg-radius);
    background: var(--rg-panel); fill: color-mix(in srgb, var(--rg-muted) 45%, transparent); cursor: pointer; touch-action: none; }
  .minimap .view { fill: color-mix(in srgb, var(--rg-accent) 8%, transparent); stroke: var(--rg-accent); vector-effect: non-scaling-stroke; }
  .hint { position: absolute; inset: 45% 0 auto; text-align: center; color: var(--rg-muted); pointer-events: none; }
  .hint b { display: block; margin-bottom: 4px; font-size: 15px; font-weight: 600; color: var(--rg-text); }
  .wiring, .wiring .node header { cursor: crosshair; }
  .hint.aside { inset: auto auto 0 14px; margin-bottom: 10px; }
  .annotation { position: absolute; border-radius: 10px; box-shadow: 0 0 0 1px var(--rg-border); cursor: grab; }
  .annotation.selected { outline: 2px solid var(--rg-accent); }
  .annotation textarea { position: absolute; inset: 4px; width: calc(100% - 8px); padding: 4px 8px; background: none; resize: none; pointer-events: none; }
  .annotation textarea:focus { pointer-events: auto; outline: 0; }
  .annotation textarea::placeholder { color: var(--rg-muted); }
  .frame { background: color-mix(in srgb, var(--rg-accent) 6%, transparent); pointer-events: none; }
  .frame header { height: 34px; pointer-events: auto; }
  .frame textarea { height: 28px; font-size: 14px; font-weight: 600; overflow: hidden; white-space: nowrap; }
  .note { z-index: 1; background: color-mix(in srgb, #f2c94c 20%, var(--rg-raised)); }
  .note textarea { height: calc(100% - 8px); }
  .corner { position: absolute; right: 0; bottom: 0; width: 20px; height: 20px; cursor: nwse-resize; pointer-events: auto; }
  .corner::after { content: ''; position: absolute; inset: 8px 5px 5px 8px; border: solid var(--rg-muted); border-width: 0 1.5px 1.5px 0; border-radius: 0 0 4px; opacity: 0.5; }
`;
