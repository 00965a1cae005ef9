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
