import { quoted } from '../../language/quote';
import { printable, shortName } from '../../language/wording';

const LONGEST_LABEL = 300;

/**
 * VS Code draws `$(name)` as an icon in some lists, and in the others would show the backslash that escapes it. An
 * invisible joiner keeps it text in all.
 */
export function withoutIcons(text: string): string {
  return text.replace(/\$(?=\([\w~-]+\))/g, '$$\u2060');
}

/** A name for a list. It is seldom shortened, because editors match what is typed against it. */
export function toLabel(name: string): string {
  const shown = name.length > LONGEST_LABEL ? shortName(name) : printable(name);
  return withoutIcons(shown.trim() === '' ? quoted(shown) : shown);
}
