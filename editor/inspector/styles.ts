import { css } from 'lit';

export const inspectorStyles = css`
  :host { display: block; height: 100%; min-height: 0; background: var(--rg-panel); color: var(--rg-text);
    font-family: var(--rg-font); font-size: 12px; }
  .pane { height: 100%; overflow: auto; padding: 10px 14px 14px; }
  header { display: flex; align-items: center; gap: 8px; }
  .title { flex: 1; height: 28px; margin-left: -6px; font-size: 14px; font-weight: 600; background: none; }
  .title::placeholder { color: var(--rg-text); opacity: 1; }
  .title:hover, .title:focus, textarea:hover, textarea:focus { background: var(--rg-field); }
  textarea { display: block; width: calc(100% + 6px); margin-left: -6px; padding: 4px 6px; background: none; resize: none;
    field-sizing: content; line-height: 1.5; color: var(--rg-muted); }
  input[type='color'] { width: 26px; height: 22px; padding: 0; background: none; cursor: pointer; }
  .facts { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 12px; color: var(--rg-muted); }
  .facts input { min-width: 60px; max-width: 220px; field-sizing: content; height: 22px; font-family: var(--rg-mono); color: var(--rg-text); }
  .columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr)); gap: 0 22px; }
  section { min-width: 0; }
  h3 { margin: 14px 0 5px; font-size: 11px; font-weight: 600; color: var(--rg-muted); }
  .row { display: grid; grid-template-columns: minmax(70px, 34%) minmax(0, 1fr); align-items: center; gap: 8px; min-height: 26px; }
  .wired { display: block; min-height: 24px; padding: 0 4px; text-align: left; color: var(--rg-muted); }
  .wired, .row > span, summary span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .muted, summary span, dd { color: var(--rg-muted); }
  .error, .warning { margin: 8px 0 0; padding: 5px 8px; border-left: 3px solid; border-radius: 4px; background: var(--rg-field);
    overflow-wrap: anywhere; }
  .error { color: var(--rg-error); }
  .warning { color: var(--rg-warning); }
  .stale .value { opacity: 0.4; transition: opacity 0s 0.2s; }
  summary { display: flex; align-items: center; gap: 8px; min-height: 26px; cursor: pointer; }
  summary::before { content: ''; flex: none; border: 4px solid transparent; border-left: 5px solid var(--rg-muted); border-right: 0; }
  [open] > summary::before { rotate: 90deg; }
  summary span { margin-left: auto; }
  rg-plot { height: 130px; }
  .table { max-height: 190px; overflow: auto; border: 1px solid var(--rg-border); border-radius: 4px; }
  table { width: 100%; border-collapse: collapse; font: 11px var(--rg-mono); }
  th, td { padding: 2px 7px; text-align: right; white-space: nowrap; }
  th { position: sticky; top: 0; background: var(--rg-field); font-weight: 500; }
  td:first-child { color: var(--rg-muted); }
  .exact { margin: 0; font-family: var(--rg-mono); white-space: pre-wrap; overflow-wrap: anywhere; }
  .copy { display: flex; align-items: center; font-size: 11px; color: var(--rg-muted); }
  .copy span { flex: 1; }
  dl { display: grid; grid-template-columns: auto 1fr; gap: 3px 10px; line-height: 1.4; }
  dd { margin: 0; }
`;
