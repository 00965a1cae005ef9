/** A letter, digit or mark, which no format gives a meaning. */
export const WORD = 1;
/** Anything that can stand within quotes without a second look: no space, control or replacement character. */
export const TEXT = 2;
/** It may change under NFC, or change the character before it. */
export const UNSTABLE = 4;
const KNOWN = 8;

const kinds = new Uint8Array(0x10000);

/** The kinds of a character past ASCII, up to U+FFFF. Each is worked out when it is first met. */
export function kindOf(code: number): number {
  return kinds[code] || (kinds[code] = classify(String.fromCharCode(code)));
}

function classify(character: string): number {
  const isUnstable = /[\p{M}\u1100-\u11ff]/u.test(character) || character.normalize('NFC') !== character;
  return (
    KNOWN |
    (/[\p{L}\p{N}\p{M}]/u.test(character) ? WORD : 0) |
    (/[\p{C}\p{Z}\ufffd]/u.test(character) ? 0 : TEXT) |
    (isUnstable ? UNSTABLE : 0)
  );
}

/**
 * The characters that a name may hold, by their first byte: 1 for those of ASCII, and for the others the kind that they
 * must be of. Letters, digits and `-./:?@_` and the backtick are always among them, as the scan passes those unseen.
 */
export function alphabet(punctuation: string, kind: typeof WORD | typeof TEXT): Uint8Array {
  const table = new Uint8Array(256).fill(kind, 0x80);
  for (const character of punctuation) table[character.charCodeAt(0)] = 1;
  return table;
}

/** All printable ASCII but `excluded`, and any `TEXT`. */
export function alphabetWithout(excluded: string): Uint8Array {
  const table = alphabet('', TEXT).fill(1, 0x20, 0x7f);
  for (const character of excluded) table[character.charCodeAt(0)] = 0;
  return table;
}
