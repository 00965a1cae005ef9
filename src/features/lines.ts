import type { LiveDocument } from '../language/live/live-document';
import { parseLine } from '../language/parse-line';
import type { Span } from '../language/problem';
import type { ParsedLine } from '../language/statement';

/** One line of a `.digraph` text, parsed. `start` and `end` are offsets in the document; all other spans are in `text`. */
export interface Line extends ParsedLine, Span {
  readonly number: number;
  readonly text: string;
}

export function readLine(document: LiveDocument, number: number): Line {
  const text = document.text.lineText(number);
  const start = document.text.lineStart(number);
  const { statement, problems, code, comment } = parseLine(text);
  return { statement, problems, code, comment, number, text, start, end: start + text.length };
}

export function lineAt(document: LiveDocument, offset: number): Line {
  return readLine(document, document.text.positionAt(offset).line);
}

/** The line at `offset` without its line end. It is not parsed, so this is cheap on a line of any length. */
export function lineSpanAt({ text }: LiveDocument, offset: number): Span {
  const { line } = text.positionAt(offset);
  const start = text.lineStart(line);
  return { start, end: start + text.lineText(line).length };
}

export function isCommentLine(text: string): boolean {
  return /^\s*(?:[#%]|\/\/(?:\s|$))/.test(text);
}

/** How many lines the comment that opens the file has. */
export function headerLength({ text }: LiveDocument): number {
  let length = 0;
  while (length < text.lineCount && isCommentLine(text.lineText(length))) length++;
  return length;
}
