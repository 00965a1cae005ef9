// What a character past ASCII may be in a name. The kernel is compiled with these too.

/** A letter, digit or mark, which no format gives a meaning. */
export const WORD = 1;
/** Anything that can stand within quotes without a second look: no space, control or replacement character. */
export const TEXT = 2;
/** It may change under NFC, or change the character before it. */
export const UNSTABLE = 4;
