/** The words of a key: three that stand for the name, then their hash. */
export const KEY_SIZE = 4;

/** A name of up to this many ASCII characters is its own key, so finding it takes no look at stored text. */
const MAX_INLINE_LENGTH = 12;
const NOT_ASCII = 0x80808080 | 0;

/** At `length + 8`, `length + 4` and `length`: the bytes that a name fills of its first, second and third word. */
const FILLED = Int32Array.from({ length: 21 }, (_, at) => (at >= 12 ? -1 : 2 ** (8 * Math.max(0, at - 8)) - 1));

/** Whether a key with this third word only says which name it may be. Its second word is then free. */
export function isDigest(third: number): boolean {
  return third < 0;
}

/** Writes the key of a piece of `text` at `at`. */
export function keyOfText(text: string, start: number, end: number, keys: Int32Array, at: number): void {
  let digest = 0x811c9dc5 | 0;
  let isInline = end - start <= MAX_INLINE_LENGTH;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    digest = Math.imul(digest ^ code, 0x01000193);
    if (code === 0 || code > 0x7f) isInline = false;
  }
  if (!isInline) return setKey(keys, at, digest, 0, ~(end - start));
  setKey(keys, at, wordOf(text, start, end), wordOf(text, start + 4, end), wordOf(text, start + 8, end));
}

/** As `keyOfText` for bytes that are not 0, with 12 readable from `start`. Returns false unless the key is inline. */
export function keyOfBytes(bytes: DataView, start: number, end: number, keys: Int32Array, at: number): boolean {
  const length = end - start;
  if (length > MAX_INLINE_LENGTH) return false;
  const first = bytes.getInt32(start, true) & FILLED[length + 8];
  const second = bytes.getInt32(start + 4, true) & FILLED[length + 4];
  const third = bytes.getInt32(start + 8, true) & FILLED[length];
  setKey(keys, at, first, second, third);
  return ((first | second | third) & NOT_ASCII) === 0;
}

export function hashOfKey(first: number, second: number, third: number): number {
  let hash = Math.imul(first, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ (isDigest(third) ? 0 : second), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15) ^ third, 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

function setKey(keys: Int32Array, at: number, first: number, second: number, third: number): void {
  keys[at] = first;
  keys[at + 1] = second;
  keys[at + 2] = third;
  keys[at + 3] = hashOfKey(first, second, third);
}

function wordOf(text: string, start: number, end: number): number {
  let word = 0;
  for (let at = Math.min(start + 4, end) - 1; at >= start; at--) word = (word << 8) | text.charCodeAt(at);
  return word;
}
