const BARE = /^(?!(?:strict|(?:di|sub)?graph|node|edge)$)(?:[A-Za-z_]\w{0,200}|-?\d{1,20}(?:\.\d{1,20})?)$/i;
/** Older Graphviz takes no string of more than 16 kB. */
const MAX_PIECE_LENGTH = 2000;

/**
 * `text` as a DOT id that Graphviz reads back exactly. Quotes cannot hold a lone backslash before a quote or a line end,
 * or at their own end, so such a backslash is joined on as an HTML string: `"D:" + <\>`.
 */
export function dotId(text: string): string {
  if (BARE.test(text)) return text;
  if (text.length <= MAX_PIECE_LENGTH && !/["\\]/.test(text)) return `"${text}"`;
  let written = '"';
  let pieceLength = 0;
  for (const [unit] of text.matchAll(/\\[^"\r\n]|[^]/gu)) {
    if (++pieceLength > MAX_PIECE_LENGTH) {
      written += '" + "';
      pieceLength = 0;
    }
    written += unit === '\\' ? '" + <\\> + "' : unit === '"' ? '\\"' : unit;
  }
  return text.endsWith('\\') && written.endsWith('> + "') ? written.slice(0, -4) : `${written}"`;
}
