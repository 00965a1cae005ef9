/** Spaces of every kind count, so that a no-break space pasted from a page does not hide in a name. */
export function isSpace(code: number): boolean {
  if (code < 0xa0) return code === 32 || code === 9 || code === 11 || code === 12;
  if (code >= 0x2000 && code <= 0x200a) return true;
  return code === 0xa0 || code === 0x202f || code === 0x205f || code === 0x3000 || code === 0xfeff;
}
