import { workingRepairs } from '../edits/line-repair';
import { lineAt } from '../../formats/digraph/edit-lines';
import type { Fixer, Diagnostic } from './diagnostic';

/** `2,5` is two and a half. `2,500` could be that too, or thousands, so both are offered. */
const fixes: Fixer = (document, finding) => {
  const line = lineAt(document, finding.start);
  const span = { start: finding.start - line.start, end: finding.end - line.start };
  const written = line.text.slice(span.start, span.end);
  const numbers = [
    ...(/^[+-]?\d+,\d+$/.test(written) ? [written.replace(',', '.')] : []),
    ...(/^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(written) ? [written.replaceAll(',', '')] : []),
  ];
  if (line.statement.kind !== 'broken') return [];
  const repairs = numbers.map((text) => ({ ...span, title: `Change to ${text}`, text, gives: 'edges' as const }));
  return workingRepairs(document, line, repairs);
};

export const badWeight: Diagnostic = { code: 'bad-weight', fixes };
