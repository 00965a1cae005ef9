import { shownName } from './wording';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The value of a decimal number with an optional sign and exponent, or NaN. It is infinite if it overflows. */
export function parseDecimal(text: string): number {
  return DECIMAL.test(text) ? Number(text) : NaN;
}

export function isWholeNumber(text: string, start = 0, end = text.length): boolean {
  const first = text.charCodeAt(start);
  let at = first === 43 || first === 45 ? start + 1 : start;
  if (at >= end) return false;
  while (at < end && text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57) at++;
  return at === end;
}

/** Up to this many digits make an exact integer, and dividing it by a power of ten rounds as `Number` would. */
const EXACT_DIGITS = 15;

/** As `parseDecimal`, for a piece of `text`. Short plain numbers are read without making a string. */
export function parseDecimalAt(text: string, start: number, end: number): number {
  if (end - start > EXACT_DIGITS) return parseDecimal(text.slice(start, end));
  let digits = 0;
  let scale = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      digits = digits * 10 + (code - 48);
      scale *= 10;
    } else if (code === 46 && scale === 0 && at > start) {
      scale = 1;
    } else {
      return parseDecimal(text.slice(start, end));
    }
  }
  if (start >= end) return NaN;
  return scale === 0 ? digits : digits / scale;
}

export function badWeightMessage(written: string): string {
  if (!Number.isNaN(parseDecimal(written))) return `The weight ${shownName(written)} is too large: it must be finite.`;
  const advice = /^[+-]?\d+,\d+$/.test(written) ? 'Write a decimal point, and no commas.' : 'Write one such as 2.5.';
  return `Expected a number as the weight, not ${shownName(written)}. ${advice}`;
}
