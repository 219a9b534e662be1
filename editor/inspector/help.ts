import { html, nothing } from 'lit';
import type { NodeInfo } from '../../src/graph/catalog.ts';
import { inlineText, richText } from '../text/rich-text.ts';

/** A node type's help, its ports' help, its source, and the examples that use it. */
export function renderHelp({ type, help, source, inputs, outputs }: NodeInfo) {
  import('../learn/uses.ts').catch(() => undefined);
  const ports = [...Object.entries(inputs), ...Object.entries(outputs)].flatMap(([name, port]) =>
    port.help ? [html`<dt>${name}</dt><dd>${inlineText(port.help)}</dd>`] : [],
  );
  return html`<section aria-label="Help"><h3>Help</h3>${richText(help)}
    ${ports.length > 0 ? html`<dl>${ports}</dl>` : nothing}
    ${source ? html`<p class="muted">Source: ${source}</p>` : nothing}
    <rg-uses .type=${type}></rg-uses></section>`;
}
