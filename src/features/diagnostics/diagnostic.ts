import type { Progress } from '../../core/progress';
import type { GraphDocument } from '../../document/document';
import type { ProblemList, Problem, ProblemCode } from '../../document/problem';
import type { SpanTable } from '../../document/span-table';
import type { Span } from '../../text/span';
import type { Edit } from '../edits/edit';

/** One kind of problem: how it is found, and how it is fixed. */
export interface Diagnostic {
  readonly code: ProblemCode;
  /** Absent where the readers report the problem. */
  readonly find?: Finder;
  readonly fixes?: Fixer;
}

/** Counts every problem of its kind, and describes no more than `limit`. */
export type Finder = (document: GraphDocument, limit: number) => ProblemList;

export const NOTHING: ProblemList = { problems: [], total: 0 };

/** The findings for the rows of a table that `isFaulty` picks. */
export function findRows(
  table: SpanTable,
  limit: number,
  isFaulty: (row: number) => boolean,
  describe: (row: number) => Problem,
): ProblemList {
  const problems: Problem[] = [];
  let total = 0;
  for (let row = 0; row < table.count; row++) if (isFaulty(row) && ++total <= limit) problems.push(describe(row));
  return { problems, total };
}

export interface Fix {
  /** No two fixes of one place share a title. */
  readonly title: string;
  /** It is safe to apply without a look at the others. */
  readonly isPreferred?: boolean;
  /** Its work grows with the whole file. Its title holds no name, so that another reading offers it again. */
  readonly isLong?: boolean;
  /** Offering a fix is cheap. This may take a pass over the file. */
  edits(progress?: Progress): Edit[];
  /** What the edits do, where the title could not say. */
  summary?(): string;
}

/** A diagnostic as an editor hands it back. It may be from before the last edit, so a fix checks that it still holds. */
export interface ReportedProblem extends Span {
  readonly code: string;
  readonly suggestion?: string;
}

export type Fixer = (document: GraphDocument, finding: ReportedProblem) => Fix[];
