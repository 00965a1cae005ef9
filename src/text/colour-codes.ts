import type { Span } from './span';

// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[[\d;]*m/g;

/** A program's output as a terminal shows it, but for the colours. */
export function withoutColour(text: string): string {
  return text.replace(COLOUR_CODE, '');
}

export function firstColourCode(text: string): Span | undefined {
  // In a large text `includes` is many times as fast.
  const start = text.includes('\x1b') ? text.search(COLOUR_CODE) : -1;
  return start < 0 ? undefined : { start, end: text.indexOf('m', start) + 1 };
}
