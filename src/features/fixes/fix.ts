import type { Progress } from '../../core/progress';
import type { LiveDocument } from '../../language/live/live-document';
import type { Span } from '../../language/problem';
import type { Edit } from '../edits/edit';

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
export interface Finding extends Span {
  readonly code: string;
  readonly suggestion?: string;
}

export type Fixer = (document: LiveDocument, finding: Finding) => Fix[];
