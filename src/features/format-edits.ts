import type { LiveDocument } from '../language/live/live-document';
import { smallestEdit, type Edit } from './edits/edit';
import { formatLine, formatText } from './format';

/** An editor applies one large edit far faster than this many small ones. */
const MOST_EDITS = 2_000;

/** The edits that format the lines from `first` to `last`, both included. */
export function formatEdits({ text }: LiveDocument, first = 0, last = text.lineCount - 1): Edit[] {
  const start = text.lineStart(first);
  const lines = text.slice(start, text.lineStart(last + 1));
  const edits: Edit[] = [];
  for (const { 0: line, index } of lines.matchAll(/[^\r\n]+/g)) {
    const formatted = formatLine(line);
    if (formatted !== line) edits.push(smallestEdit(start + index, line, formatted));
    if (edits.length > MOST_EDITS) return [smallestEdit(start, lines, formatText(lines))];
  }
  return edits;
}
