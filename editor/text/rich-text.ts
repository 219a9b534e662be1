import { css, html, type TemplateResult } from 'lit';
import './formula.ts';
import { parseBlocks, parseSpans, type Span } from './markup.ts';

function renderSpan({ kind, text }: Span): TemplateResult | string {
  if (kind === 'text') return text;
  if (kind === 'code') return html`<code>${text}</code>`;
  if (kind === 'bold') return html`<strong>${inlineText(text)}</strong>`;
  if (kind === 'emphasis') return html`<em>${text}</em>`;
  return html`<rg-formula .tex=${text} ?display=${kind === 'displayFormula'}></rg-formula>`;
}

/** A phrase with `code`, **bold**, *emphasis* and $TeX$. Nothing in it is read as HTML. */
export const inlineText = (text: string): TemplateResult => html`${parseSpans(text).map(renderSpan)}`;

/** Paragraphs and "- " lists of such phrases. */
export function richText(text: string): TemplateResult {
  const blocks = parseBlocks(text).map((block) =>
    block.kind === 'paragraph'
      ? html`<p>${block.spans.map(renderSpan)}</p>`
      : html`<ul>${block.items.map((item) => html`<li>${item.map(renderSpan)}</li>`)}</ul>`,
  );
  return html`<div class="rich-text">${blocks}</div>`;
}

export const richTextStyles = css`
  .rich-text { line-height: 1.5; overflow-wrap: anywhere; }
  .rich-text p, .rich-text ul { margin: 0 0 8px; }
  .rich-text > :last-child { margin-bottom: 0; }
  .rich-text ul { padding-left: 18px; }
  .rich-text code { padding: 1px 4px; border-radius: 4px; background: var(--rg-field); font: 0.92em var(--rg-mono); }
`;
