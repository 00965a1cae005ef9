import type { GraphDocument } from '../document/document';
import { smallestEdit, type Edit } from '../text/edit';
import { formatLine } from './format';

/** The edits that format the lines from `first` to `last`, both included. */
export function formatEdits({ text }: GraphDocument, first = 0, last = text.lineCount - 1): Edit[] {
  const start = text.lineStart(first);
  const edits: Edit[] = [];
  for (const { 0: line, index } of text.slice(start, text.lineStart(last + 1)).matchAll(/[^\r\n]+/g)) {
    const formatted = formatLine(line);
    if (formatted !== line) edits.push(smallestEdit(start + index, line, formatted));
  }
  return edits;
}
