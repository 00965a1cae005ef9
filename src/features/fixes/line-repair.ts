import type { LiveDocument } from '../../language/live/live-document';
import { parseLine } from '../../language/parse-line';
import type { Span } from '../../language/problem';
import type { Statement } from '../../language/statement';
import { keepingColumns } from '../edits/settings';
import type { Line } from '../lines';
import type { Fix } from './fix';

/** A guess at what was meant: `text` in place of a span of the line. */
export interface Repair extends Span {
  readonly title: string;
  readonly text: string;
  /** What the line must then be. */
  readonly gives: Statement['kind'];
}

/** The repairs that work: the line is then of the right kind, and has no problem where it was changed. */
export function workingRepairs(document: LiveDocument, line: Line, repairs: readonly Repair[]): Fix[] {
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
export function arrowOf({ settings }: LiveDocument): string {
  return settings.directed ? '->' : '--';
}
