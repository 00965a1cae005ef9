import { printable, quoted } from '../../text/wording';

const CLEARLY_BARE = /^[\w@](?:[\w@./+-]*[\w@])?$/;
/** These are harmless alone, but not beside an arrow, a bracket, a colon or another field. */
const UNSAFE_EDGE = /^[[>-]|[<-]$|^\/\/$/;

/** `name` as it is written in a file: bare where that reads back the same in every place, else in quotes. */
export function quoteName(name: string): string {
  return CLEARLY_BARE.test(name) || readsBack(name) ? name : quoted(name);
}

/** An attribute's key or value as it is written in a file. */
export function quoteValue(value: string): string {
  return /^#?[\p{L}\p{N}_.+-]+$/u.test(value) ? value : quoted(value);
}

/** Whether it looks like a piece of a longer name that a space or a comma has split. */
export function hasUnpairedBracket(name: string): boolean {
  const isUnbalanced = ['()', '[]', '{}'].some(([open, close]) => name.split(open).length !== name.split(close).length);
  return isUnbalanced || /^['“„‘«「][^'“”‘’»」]*$/.test(name);
}

/** Whether it could be a list marker or a separator. Dots and slashes make paths. */
export function isPunctuation(name: string): boolean {
  return /^[\p{P}|=+~^<>`─-╿◦▪]+$/u.test(name) && !/^[./]+$/.test(name);
}

function readsBack(name: string): boolean {
  if (UNSAFE_EDGE.test(name) || printable(name) !== name) return false;
  // Bare, these would make the reading implausible.
  if (hasUnpairedBracket(name) || isPunctuation(name) || /[，、]|^[\d.]*\d\.$/.test(name)) return false;
  return (require('./bare-name') as typeof import('./bare-name')).isBareName(name);
}
