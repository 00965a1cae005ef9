import type { LiveDocument } from '../../language/live/live-document';
import type { Outcome } from '../edits/edit';

/** A change to the whole file. */
export interface SourceAction {
  /** Its code action kind, by which a key binding or `codeActionsOnSave` names it. */
  readonly kind: string;
  readonly title: string;
  /** Refuses where it does not apply, or would change nothing. */
  run(document: LiveDocument): Outcome;
}
