import type { Span } from './span';

/** Puts `text` in place of a span. The edits of one change never overlap, and all count from the text before it. */
export interface Edit extends Span {
  readonly text: string;
}

export function inTextOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** `text`, which stands at `base`, after edits that lie within it and are in its order. */
export function applyEdits(text: string, edits: readonly Edit[], base = 0): string {
  let result = '';
  let at = 0;
  for (const edit of edits) {
    result += text.slice(at, edit.start - base) + edit.text;
    at = edit.end - base;
  }
  return result + text.slice(at);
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
