import type { GraphDocument } from '../../document/document';
import type { Span } from '../../text/span';
import type { Line } from '../lines';

/** Puts `text` in place of a span. The edits of one change never overlap, and all count from the text before it. */
export interface Edit extends Span {
  readonly text: string;
}

/** A change that a person asked for: its edits, or why it is not made. */
export type Outcome =
  | {
      readonly edits: Edit[];
      readonly warning?: string;
      /** What the edits do, where the change's title could not say. */
      readonly summary?: string;
    }
  | { readonly refusal: string };

/** An editor applies one large edit far faster than this many small ones. */
const MAX_EDITS = 2_000;

/** The same change as one edit, if it has very many. They must be in the order of the text. */
export function joinedIfMany(document: GraphDocument, edits: readonly Edit[]): Edit[] {
  if (edits.length <= MAX_EDITS) return [...edits];
  const [{ start }, { end }] = [edits[0], edits[edits.length - 1]];
  const before = document.text.slice(start, end);
  const pieces = edits.map(
    ({ text, end: kept }, index) => text + before.slice(kept - start, (edits[index + 1]?.start ?? end) - start),
  );
  return [{ start, end, text: pieces.join('') }];
}

/** Replaces `before`, which stands at `start`, with `after`. What they begin and end with is left, and so is a cursor there. */
export function smallestEdit(start: number, before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (isInsidePair(before, head) || isInsidePair(after, head)) head--;
  let tail = 0;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (tail > 0 && (isInsidePair(before, before.length - tail) || isInsidePair(after, after.length - tail))) tail--;
  return { start: start + head, end: start + before.length - tail, text: after.slice(head, after.length - tail) };
}

/** No position lies between the halves of an emoji or of a CRLF. */
function isInsidePair(text: string, at: number): boolean {
  return at > 0 && (text.codePointAt(at - 1)! > 0xffff || text.startsWith('\r\n', at - 1));
}

/** Puts any number of statements in place of a line's own. Its comment stays, behind the first or else alone. */
export function replaceStatement(document: GraphDocument, line: Line, statements: readonly string[]): Edit {
  const { text, code, comment, start } = line;
  const indent = text.slice(0, code.start);
  if (statements.length > 0) {
    const rest = text.slice(code.end);
    const lines = statements.map((statement, index) => indent + statement + (index === 0 ? rest : ''));
    return smallestEdit(start, text, lines.join(document.text.lineEnd));
  }
  if (comment) return { start: start + code.start, end: start + comment.start, text: '' };
  return { start, end: document.text.lineStart(line.number + 1), text: '' };
}

/** Adds whole lines before line `number`, or at the end of the text if it has no such line. */
export function insertLines({ text }: GraphDocument, number: number, lines: readonly string[]): Edit {
  const { lineEnd, lineCount } = text;
  const start = text.lineStart(number);
  const followsOpenLine = number >= lineCount && text.lineText(lineCount - 1) !== '';
  return { start, end: start, text: followsOpenLine ? lineEnd + lines.join(lineEnd) : lines.join(lineEnd) + lineEnd };
}
