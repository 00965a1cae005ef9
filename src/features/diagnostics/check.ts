import type { LiveDocument } from '../../language/live/live-document';
import type { Findings, Problem, ProblemCode } from '../../language/problem';
import type { SpanTable } from '../../language/span-table';

export interface Check {
  readonly code: ProblemCode;
  /** Counts every problem of its kind, and spells out no more than `limit`. */
  find(document: LiveDocument, limit: number): Findings;
}

export const NOTHING: Findings = { problems: [], total: 0 };

/** The findings for the rows of a table that `isFaulty` picks. */
export function findRows(
  table: SpanTable,
  limit: number,
  isFaulty: (row: number) => boolean,
  describe: (row: number) => Problem,
): Findings {
  const problems: Problem[] = [];
  let total = 0;
  for (let row = 0; row < table.count; row++) if (isFaulty(row) && ++total <= limit) problems.push(describe(row));
  return { problems, total };
}
