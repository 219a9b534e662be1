import { css } from 'lit';

export type Theme = 'light' | 'dark';

/** The custom properties that every pane draws with. The host's `theme` attribute chooses between the two sets. */
export const themeStyles = css`
  :host {
    color-scheme: light;
    --rg-bg: #f1f2f5; --rg-panel: #fafafb; --rg-raised: #ffffff; --rg-field: #eff0f3; --rg-border: #d9dce2;
    --rg-text: #1d2129; --rg-muted: #5a6270; --rg-accent: #2f5fd8; --rg-viewport: #fdfdfe;
    --rg-error: #c22b2b; --rg-warning: #8a5a00; --rg-ok: #1b7a45;
    --rg-font: Inter, system-ui, -apple-system, 'Segoe UI', sans-serif;
    --rg-mono: ui-monospace, 'SF Mono', Menlo, Consolas, monospace;
    --rg-radius: 6px;
    --rg-shadow: 0 1px 2px #1018280f, 0 4px 12px #10182814;
  }
  :host([theme='dark']) {
    color-scheme: dark;
    --rg-bg: #16181d; --rg-panel: #1d2026; --rg-raised: #262a32; --rg-field: #191b21; --rg-border: #383d48;
    --rg-text: #e6e8ec; --rg-muted: #a0a7b4; --rg-accent: #7ea2ff; --rg-viewport: #121418;
    --rg-error: #ff8a85; --rg-warning: #e8b54d; --rg-ok: #5ccf91;
    --rg-shadow: 0 1px 2px #0006, 0 4px 14px #0005;
  }
`;

/** Buttons, fields and dialogs. */
export const sharedStyles = css`
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  button, input, select, textarea { font: inherit; color: inherit; }
  :focus-visible { outline: 2px solid var(--rg-accent); outline-offset: -1px; }
  button {
    display: inline-flex; align-items: center; justify-content: center; gap: 6px; min-height: 26px; padding: 0 8px;
    border: 0; border-radius: var(--rg-radius); background: none; cursor: pointer; white-space: nowrap;
  }
  button:hover:enabled { background: color-mix(in srgb, var(--rg-text) 9%, transparent); }
  button:disabled { opacity: 0.4; cursor: default; }
  button.primary, button.primary:hover:enabled { background: var(--rg-accent); color: var(--rg-raised); padding: 0 12px; }
  input, select, textarea { min-width: 0; border: 0; border-radius: 4px; background: var(--rg-field); padding: 0 6px; }
  svg.icon { width: 16px; height: 16px; flex: none; fill: none; stroke: currentColor; stroke-width: 1.4;
    stroke-linecap: round; stroke-linejoin: round; }
  kbd { font: inherit; color: var(--rg-muted); white-space: nowrap; }
  dialog { padding: 16px; border: 1px solid var(--rg-border); border-radius: 10px; background: var(--rg-raised);
    color: var(--rg-text); box-shadow: var(--rg-shadow); }
  dialog::backdrop { background: #0004; }
  dialog h2 { margin: 0 0 8px; font-size: 14px; }
  dialog footer { display: flex; justify-content: flex-end; gap: 8px; margin-top: 12px; }
`;
