import { extensionOf, READ_FORMATS, type ReadFormat } from './catalog';
import { DotLexer } from './dot/lexer';

/** Only this many characters at the start of a text decide its format. */
export const DETECTION_LENGTH = 8192;

/** The format of a text: by content that is unmistakable, or else by the extension, or else `digraph`. */
export function detectFormat(text: string, fileName?: string): ReadFormat {
  const head = text.slice(0, DETECTION_LENGTH);
  const extension = extensionOf(fileName);
  if (looksLikeDot(head)) return 'dot';
  return READ_FORMATS.find(({ extensions }) => extensions.includes(extension))?.id ?? 'digraph';
}

function looksLikeDot(head: string): boolean {
  const lexer = new DotLexer(head);
  lexer.accept('strict');
  if (!lexer.accept('digraph') && !lexer.accept('graph')) return false;
  while (lexer.isId || lexer.is('+')) lexer.next();
  return lexer.is('{');
}
