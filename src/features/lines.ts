import type { GraphDocument } from '../document/document';
import { parseLine } from '../formats/digraph/parse-line';
import type { ParsedLine } from '../formats/digraph/statement';
import type { Span } from '../text/span';

/** One line of a `.digraph` text, parsed. `start` and `end` are offsets in the document; all other spans are in `text`. */
export interface Line extends ParsedLine, Span {
  readonly number: number;
  readonly text: string;
}

export function readLine(document: GraphDocument, number: number): Line {
  const text = document.text.lineText(number);
  const start = document.text.lineStart(number);
  const { statement, problems, code, comment } = parseLine(text);
  return { statement, problems, code, comment, number, text, start, end: start + text.length };
}

export function lineAt(document: GraphDocument, offset: number): Line {
  return readLine(document, document.text.positionAt(offset).line);
}

/** The line at `offset` without its line end. It is not parsed, so this is cheap on a line of any length. */
export function lineSpanAt({ text }: GraphDocument, offset: number): Span {
  const { line } = text.positionAt(offset);
  const start = text.lineStart(line);
  return { start, end: start + text.lineText(line).length };
}

export function isCommentLine(text: string): boolean {
  return /^\s*(?:[#%]|\/\/(?:\s|$))/.test(text);
}

/** How many lines the comment that opens the file has. */
export function headerLength({ text }: GraphDocument): number {
  let length = 0;
  while (length < text.lineCount && isCommentLine(text.lineText(length))) length++;
  return length;
}
