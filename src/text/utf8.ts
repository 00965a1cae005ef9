// A lone surrogate is encoded like any other code point (WTF-8), so that every string comes back as it was.

/** Writes a piece of `text` to `bytes` from `place`, where there is room for three a character. Returns their end. */
export function encodeUtf8(text: string, start: number, end: number, bytes: Uint8Array, place: number): number {
  for (let at = start; at < end; at++) {
    let code = text.charCodeAt(at);
    if (code < 0x80) {
      bytes[place++] = code;
      continue;
    }
    if (at + 1 < end) code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[place++] = (0xff80 >> following) | (code >> (6 * following));
    for (let shift = 6 * following - 6; shift >= 0; shift -= 6) bytes[place++] = 0x80 | ((code >> shift) & 0x3f);
  }
  return place;
}

/** Writes the UTF-16 units of well-formed bytes to `units` from `at`, and returns their end there. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number, units: Uint16Array, at: number): number {
  while (start < end) {
    let code = bytes[start++];
    if (code >= 0x80) {
      const following = sequenceLength(code) - 1;
      code &= 0x3f >> following;
      for (let left = following; left > 0; left--) code = (code << 6) | (bytes[start++] & 0x3f);
    }
    if (code > 0xffff) units[at++] = 0xd7c0 + (code >> 10);
    units[at++] = code > 0xffff ? 0xdc00 | (code & 0x3ff) : code;
  }
  return at;
}

/** The string of a piece of well-formed bytes. */
export function utf8Text(bytes: Uint8Array, start: number, end: number): string {
  const units = end - start <= fewUnits.length ? fewUnits : new Uint16Array(end - start);
  return stringOfUnits(units.subarray(0, decodeUtf8(bytes, start, end, units, 0)));
}

const fewUnits = new Uint16Array(256);
const MAX_ARGUMENTS = 8192;

export function stringOfUnits(units: Uint16Array): string {
  if (units.length <= MAX_ARGUMENTS) return String.fromCharCode.apply(null, units as unknown as number[]);
  const pieces: string[] = [];
  for (let at = 0; at < units.length; at += MAX_ARGUMENTS)
    pieces.push(stringOfUnits(units.subarray(at, at + MAX_ARGUMENTS)));
  return pieces.join('');
}

/** How many bytes the character has that starts with this one. */
export function sequenceLength(first: number): number {
  return first < 0x80 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
}

/** Where the bytes are after `count` UTF-16 units from `start`. */
export function skipUnits(bytes: Uint8Array, start: number, count: number): number {
  while (count > 0) {
    const length = sequenceLength(bytes[start]);
    start += length;
    count -= length === 4 ? 2 : 1;
  }
  return start;
}

/** How many UTF-16 units a piece of well-formed bytes has. It takes four bytes at a time. */
export function countUnits(bytes: DataView, start: number, end: number): number {
  let count = end - start;
  for (; start + 4 <= end; start += 4) {
    const word = bytes.getInt32(start, true);
    const following = (word & ~(word << 1) & 0x80808080) >>> 7;
    const pairs = (word & (word << 1) & (word << 2) & (word << 3) & 0x80808080) >>> 7;
    count += (Math.imul(pairs, 0x01010101) >>> 24) - (Math.imul(following, 0x01010101) >>> 24);
  }
  for (; start < end; start++) {
    const byte = bytes.getUint8(start);
    if (byte >= 0x80) count += byte < 0xc0 ? -1 : byte >= 0xf0 ? 1 : 0;
  }
  return count;
}
