import { type Span } from '../text/span';
import { problem, type Problem } from './problem';

/** What a decoder puts in place of bytes that it cannot read. */
const REPLACEMENT = '\uFFFD';

/** The warning for the first character within `span` that was lost before the text came here, as by an editor. */
export function lostCharacter(text: string, { start, end }: Span): Problem | undefined {
  const at = text.slice(start, end).indexOf(REPLACEMENT);
  if (at < 0) return undefined;
  const message =
    `"${REPLACEMENT}" stands for a character that could not be decoded, so different names may read as one. ` +
    'Open the original file in its own encoding, such as Windows-1252.';
  return problem('bad-encoding', { start: start + at, end: start + at + 1 }, message);
}
