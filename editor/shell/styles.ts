import { css } from 'lit';

const STACKED = css`grid-template: 'viewport across inspector' minmax(0, calc(var(--down) - 16%)) 'down down down' 1px 'canvas canvas canvas' minmax(0, 1fr) / minmax(0, var(--across)) 1px minmax(0, 1fr);`;

export const appStyles = css`
  :host { display: flex; flex-direction: column; position: relative; height: 100%; overflow: clip; container-type: inline-size;
    background: var(--rg-panel); color: var(--rg-text); font: 12px / 1.45 var(--rg-font); }
  header { display: flex; align-items: center; gap: 2px; flex: none; height: 40px; padding: 0 8px; border-bottom: 1px solid var(--rg-border); }
  nav { flex: 1; display: flex; align-items: center; justify-content: center; min-width: 0; overflow: hidden; font-weight: 600; }
  small { color: var(--rg-muted); font-weight: 400; font-size: 11px; }
  .error { color: var(--rg-error); }
  .busy { animation: appear 0s 0.3s backwards; }
  @keyframes appear { from { opacity: 0; } }
  [role='menu'] { min-width: 220px; max-height: calc(100vh - 8px); margin: 0; outline: 0; padding: 4px; border: 1px solid var(--rg-border); border-radius: 8px;
    background: var(--rg-raised); color: inherit; box-shadow: var(--rg-shadow); }
  [role='menuitem'] { display: flex; justify-content: space-between; gap: 24px; width: 100%; }
  [role='menuitem']:focus:enabled { background: color-mix(in srgb, var(--rg-accent) 14%, transparent); }
  [role='menu'] hr { margin: 4px -4px; border: 0; border-top: 1px solid var(--rg-border); }
  .menus { display: flex; gap: 2px; }
  .menus > button:has(+ :popover-open) { background: color-mix(in srgb, var(--rg-text) 9%, transparent); }
  main { flex: 1; min-height: 0; display: grid;
    grid-template: 'canvas across viewport' minmax(0, var(--down)) 'canvas across down' 1px 'canvas across inspector' minmax(0, 1fr) / minmax(0, var(--across)) 1px minmax(0, 1fr); }
  rg-canvas { grid-area: canvas; }
  rg-viewport { grid-area: viewport; }
  rg-inspector { grid-area: inspector; }
  [role='separator'] { position: relative; z-index: 3; background: var(--rg-border); touch-action: none; }
  [role='separator']::after { content: ''; position: absolute; inset: -4px; }
  [role='separator']:hover { background: var(--rg-accent); }
  .across { grid-area: across; cursor: col-resize; }
  .down { grid-area: down; cursor: row-resize; }
  main.stacked { ${STACKED} }
  @container (max-width: 900px) { main { ${STACKED} } }
  .enlarged { position: relative; }
  .enlarged > * { visibility: hidden; }
  .enlarged > rg-viewport { position: absolute; inset: 0; grid-area: auto; visibility: visible; }
  @media (pointer: coarse) {
    header { height: 48px; }
    header button, [role='menuitem'] { min-width: 38px; min-height: 38px; }
    [role='menuitem'] kbd { display: none; }
    [role='separator']::after { inset: -10px; }
  }
  .banner { margin: 0; padding: 6px 16px; border-bottom: 1px solid var(--rg-border); color: var(--rg-error); }
  .notice { position: absolute; z-index: 5; left: 50%; bottom: 20px; translate: -50%; max-width: min(560px, 90%); }
  .notice p { display: flex; align-items: center; gap: 8px; margin: 0; padding: 4px 4px 4px 12px; border: 1px solid var(--rg-border); border-radius: 8px;
    background: var(--rg-raised); box-shadow: var(--rg-shadow); overflow-wrap: anywhere; }
  :host([dropping]) main::after { content: 'Drop points, data or a graph'; position: absolute; z-index: 4; inset: 8px; display: grid; place-items: center; pointer-events: none;
    border: 2px dashed var(--rg-accent); border-radius: 12px; background: color-mix(in srgb, var(--rg-panel) 80%, transparent); font-size: 18px; }
  .shortcuts { columns: 3 270px; column-gap: 32px; width: min(980px, 84vw); }
  .shortcuts section { break-inside: avoid; padding: 6px 0; }
  .shortcuts h3 { margin: 0 0 2px; font-size: 11px; color: var(--rg-muted); }
  .shortcuts dl, .shortcuts dd { margin: 0; white-space: nowrap; }
  .shortcuts dt { white-space: normal; }
  .shortcuts kbd { margin-left: 4px; padding: 1px 5px; border-radius: 4px; background: var(--rg-field); font-size: 11px; }
  dl div, label { display: flex; justify-content: space-between; align-items: center; gap: 16px; padding: 3px 0; break-inside: avoid; }
  label input { height: 26px; }
`;
