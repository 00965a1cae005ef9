import type { Span } from '../../text/span';

interface Change {
  readonly rangeOffset: number;
  readonly rangeLength: number;
  readonly text: string;
}

/** Where a span stands after a change to the text. What is typed at either end becomes part of it. */
export function spanAfter({ start, end }: Span, { rangeOffset, rangeLength, text }: Change): Span {
  const growth = text.length - rangeLength;
  const changeEnd = rangeOffset + rangeLength;
  if (rangeOffset > end) return { start, end };
  if (rangeOffset < start && changeEnd <= start) return { start: start + growth, end: end + growth };
  return { start: Math.min(start, rangeOffset), end: Math.max(end, changeEnd) + growth };
}
