// Names in UTF-8, handled four bytes at a time. `OVERRUN` bytes past a name's end must be readable.

export const OVERRUN = 12;

/** The words of a key: three that stand for the name, then their hash. */
export const KEY_SIZE = 4;

/** A name of up to this many bytes is its own key, so finding it takes no look at stored text. */
const MAX_INLINE_LENGTH = 12;
export const MAX_KEYED_LENGTH = 2 ** 23 - 1;
/** UTF-8 has no such byte. It pads a short name, and starts the key of a long one. */
const FILLER = 0xff;

/** At `length + 8`, `length + 4` and `length`: the filler in a short name's first, second and third word. */
const PADDING = Int32Array.from({ length: 21 }, (_, at) => (at >= 12 ? 0 : -1 << (8 * Math.max(0, at - 8))));

/** Whether a key with this first word only says which name it may be. Its third word is then free. */
export function isDigest(first: number): boolean {
  return (first & 0x800000ff) === FILLER;
}

/** Writes the key of a name at `at`. That of a long one is its length, up to `MAX_KEYED_LENGTH`, and a digest. */
export function writeKey(bytes: DataView, start: number, end: number, keys: Int32Array, at: number): void {
  const length = end - start;
  let first, second, third;
  if (length <= MAX_INLINE_LENGTH) {
    first = bytes.getInt32(start, true) | PADDING[length + 8];
    second = bytes.getInt32(start + 4, true) | PADDING[length + 4];
    third = bytes.getInt32(start + 8, true) | PADDING[length];
  } else {
    first = (Math.min(length, MAX_KEYED_LENGTH) << 8) | FILLER;
    second = digestOf(bytes, start, end);
    third = 0;
  }
  keys[at] = first;
  keys[at + 1] = second;
  keys[at + 2] = third;
  keys[at + 3] = hashOfKey(first, second, third);
}

export function hashOfKey(first: number, second: number, third: number): number {
  return mixed(mixed(mixed(0, first), second), isDigest(first) ? 0 : third);
}

/** The name has at least 12 bytes. Three lanes keep the multiplier busy, and the last words overlap those before. */
function digestOf(bytes: DataView, start: number, end: number): number {
  let first = bytes.getInt32(end - 12, true);
  let second = bytes.getInt32(end - 8, true);
  let third = bytes.getInt32(end - 4, true);
  for (let at = start; at < end - 12; at += 12) {
    first = mixed(0, first) ^ bytes.getInt32(at, true);
    second = mixed(0, second) ^ bytes.getInt32(at + 4, true);
    third = mixed(0, third) ^ bytes.getInt32(at + 8, true);
  }
  return mixed(mixed(mixed(0, first), second), third);
}

function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/**
 * The names have at least 8 bytes. They are compared as doubles, eight bytes at a time, which is exact because
 * well-formed UTF-8 holds neither a NaN (a lead byte before 0x7f, or 0xff) nor a negative zero (0x80 after a 0).
 */
export function haveSameBytes(
  one: DataView,
  start: number,
  other: DataView,
  otherStart: number,
  length: number,
): boolean {
  const shift = otherStart - start;
  const last = start + length - 8;
  for (let at = start; at < last; at += 8)
    if (one.getFloat64(at, true) !== other.getFloat64(at + shift, true)) return false;
  return one.getFloat64(last, true) === other.getFloat64(last + shift, true);
}

/** It may read and write up to `OVERRUN` bytes more. */
export function copyBytes(source: DataView, start: number, target: DataView, at: number, length: number): void {
  for (let done = 0; done < length; done += 12) {
    target.setInt32(at + done, source.getInt32(start + done, true), true);
    target.setInt32(at + done + 4, source.getInt32(start + done + 4, true), true);
    target.setInt32(at + done + 8, source.getInt32(start + done + 8, true), true);
  }
}
