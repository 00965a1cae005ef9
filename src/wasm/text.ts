// The window holds a stretch of the text in UTF-8. After it comes a 0, which stops every scan and is no line end, so a
// line that is cut is never taken for whole.
import { CHARACTER_KINDS } from '../document/kernel-layout';
import { TEXT, UNSTABLE, WORD } from '../text/character-kinds';
import { endOfRun } from './alphabets';
import { DOT, isDigit, isLineEnd, SPACE, ZERO } from './ascii';
import { byteAt } from './bytes';
import { classify, isNfc, parseDecimal } from './host';

/** Up to this many digits make an exact integer, and dividing it by a power of ten rounds as `Number` would. */
const EXACT_DIGITS = 15;
const KNOWN = 8;

/** What turns the address that a scan has come to into an offset in the text. Each wide character lowers it. */
export let shift = 0;
/** The end of the last run of characters that may change under NFC. */
let lastUnstable = 0;

export function restart(newShift: i32): void {
  shift = newShift;
  lastUnstable = 0;
}

export function skipSpaces(at: i32): i32 {
  while (byteAt(at) === SPACE) at++;
  return at;
}

/** Passes over any characters. */
export function endOfLine(at: i32): i32 {
  for (let byte = byteAt(at); byte !== 0 && !isLineEnd(byte); byte = byteAt(++at)) {
    if (byte >= 0xc0) shift -= byte < 0xe0 ? 1 : 2;
  }
  return at;
}

/** The end of the characters from `at` on that are in the alphabet, or past ASCII and of the `wanted` kind. */
export function endOfName(at: i32, alphabet: v128, wanted: i32): i32 {
  at = endOfRun(at, alphabet);
  return byteAt(at) < 0x80 ? at : endOfWideName(at, alphabet, wanted);
}

function endOfWideName(at: i32, alphabet: v128, wanted: i32): i32 {
  let spareBytes = 0;
  for (let first = byteAt(at); first >= 0x80; first = byteAt(at)) {
    let length = 4;
    let kind = WORD | TEXT | UNSTABLE;
    if (first < 0xf0) {
      const high = ((first & 0x1f) << 6) | (byteAt(at + 1) & 0x3f);
      length = first < 0xe0 ? 2 : 3;
      kind = kindOf(first < 0xe0 ? high : (high << 6) | (byteAt(at + 2) & 0x3f));
    }
    if ((kind & wanted) === 0) break;
    at += length;
    spareBytes += min(length - 1, 2);
    if (kind & UNSTABLE) lastUnstable = at;
    if (byteAt(at) < 0x80) at = endOfRun(at, alphabet);
  }
  shift -= spareBytes;
  return at;
}

/** Each is worked out when it is first met. */
function kindOf(code: i32): i32 {
  let kind = byteAt(CHARACTER_KINDS + code);
  if (kind === 0) store<u8>(CHARACTER_KINDS + code, (kind = KNOWN | classify(code)));
  return kind;
}

/** Whether the name that was scanned last is in NFC. */
export function isNormal(start: i32, end: i32): boolean {
  return lastUnstable <= start || isNfc(start, end);
}

/** The value of the number from `start` to `end`, or NaN. */
export function decimal(start: i32, end: i32): f64 {
  let digits: f64 = 0;
  let scale: f64 = 0;
  for (let at = start; at < end; at++) {
    if (isDigit(byteAt(at)) && at - start < EXACT_DIGITS) {
      digits = digits * 10 + f64(byteAt(at) - ZERO);
      scale *= 10;
    } else if (byteAt(at) === DOT && scale === 0 && at > start) {
      scale = 1;
    } else {
      return parseDecimal(start, end);
    }
  }
  return start >= end ? NaN : scale === 0 ? digits : digits / scale;
}
