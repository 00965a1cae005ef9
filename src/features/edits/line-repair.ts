import type { GraphDocument } from '../../document/document';
import { parseLine } from '../../formats/digraph/parse-line';
import type { Statement } from '../../formats/digraph/statement';
import type { Span } from '../../text/span';
import { keepingColumns } from '../../formats/digraph/edit-settings';
import type { Line } from '../../formats/digraph/edit-lines';
import type { Fix } from '../diagnostics/diagnostic';

/** A guess at what was meant: `text` in place of a span of the line. */
export interface Repair extends Span {
  readonly title: string;
  readonly text: string;
  /** What the line must then be. */
  readonly gives: Statement['kind'];
}

/** The repairs that work: the line is then of the right kind, and has no problem where it was changed. */
export function workingRepairs(document: GraphDocument, line: Line, repairs: readonly Repair[]): Fix[] {
  return repairs
    .filter(({ start, end, text, gives }) => {
      const { statement, problems } = parseLine(line.text.slice(0, start) + text + line.text.slice(end));
      const isMended = problems.every((found) => found.end <= start || found.start >= start + text.length);
      return text !== line.text.slice(start, end) && statement.kind === gives && isMended;
    })
    .map(({ title, start, end, text }) => ({
      title,
      edits: () => keepingColumns(document, [{ start: line.start + start, end: line.start + end, text }]),
    }));
}

/** The arrow that a new edge takes in this file. */
export function arrowOf({ settings }: GraphDocument): string {
  return settings.directed ? '->' : '--';
}
