import { withoutIcons } from '../../text/editor-markup';
import { quoted, printable, shortName } from '../../text/wording';

const MAX_LABEL_LENGTH = 300;

/** A name for a list. It is seldom shortened, because editors match what is typed against it. */
export function toLabel(name: string): string {
  const shown = name.length > MAX_LABEL_LENGTH ? shortName(name) : printable(name);
  return withoutIcons(shown.trim() === '' ? quoted(shown) : shown);
}
