import type { GraphDocument } from '../document/document';
import type { LayoutWishes } from '../drawing/layout-plan';
import { DotLexer } from '../formats/dot/lexer';
import { safeDot } from '../formats/dot/safe';

/**
 * A DOT file as its author wrote it, made safe, with the reader's choice of direction and engine. Absent where
 * Graphviz would draw something other than what was read: it stops at an error, and after the first of several graphs.
 */
export function authoredDot(document: GraphDocument, { direction, engine }: LayoutWishes): string | undefined {
  if (document.format !== 'dot' || document.hasErrors || document.parts.options?.undirected) return undefined;
  const dot = safeDot(document.source);
  const lexer = new DotLexer(dot);
  for (let depth = 0; !lexer.is('end'); lexer.next()) {
    if (lexer.is('{')) depth++;
    if (lexer.is('}') && --depth === 0) break;
  }
  const closing = lexer.start;
  if (!lexer.accept('}') || !lexer.is('end')) return undefined;
  // The last setting wins.
  const choices = `${direction ? ` rankdir=${direction} ` : ''}${engine ? ` layout=${engine} ` : ''}`;
  return `${dot.slice(0, closing)}${choices}}\n`;
}
