export interface Span {
  readonly kind: 'text' | 'code' | 'bold' | 'emphasis' | 'formula' | 'displayFormula';
  readonly text: string;
}

export type Block =
  | { readonly kind: 'paragraph'; readonly spans: readonly Span[] }
  | { readonly kind: 'list'; readonly items: readonly (readonly Span[])[] };

const KINDS = ['code', 'displayFormula', 'formula', 'bold', 'emphasis'] as const;

// One group for each of KINDS. A formula hugs its dollars, so that "$5 or $6" stays text.
const MARKED =
  /`([^`]+)`|\$\$([^$]+)\$\$|\$(?!\s)([^$]+)(?<!\s)\$(?!\d)|\*\*([^*]+)\*\*|(?<![\w*])\*(?!\s)([^*]+)(?<!\s)\*(?![\w*])/g;

export function parseSpans(text: string): Span[] {
  const spans: Span[] = [];
  let done = 0;
  for (const match of text.matchAll(MARKED)) {
    if (match.index > done) spans.push({ kind: 'text', text: text.slice(done, match.index) });
    const group = KINDS.findIndex((_, i) => match[i + 1] !== undefined);
    spans.push({ kind: KINDS[group], text: match[group + 1] });
    done = match.index + match[0].length;
  }
  if (done < text.length) spans.push({ kind: 'text', text: text.slice(done) });
  return spans;
}

/** Splits text at blank lines into paragraphs, and at lines that start with "- " into list items. */
export function parseBlocks(text: string): Block[] {
  return text.split(/\n[ \t\r]*\n/).flatMap((part) => {
    const [lead, ...items] = part.split(/^ {0,4}- /m).map((piece) => piece.trim());
    const blocks: Block[] = lead ? [{ kind: 'paragraph', spans: parseSpans(lead) }] : [];
    if (items.length > 0) blocks.push({ kind: 'list', items: items.map(parseSpans) });
    return blocks;
  });
}
