import type { StoredText } from '../../text/stored-text';
import { parseDecimal } from '../../text/numbers';
import { countUnits, skipUnits, utf8Text } from '../../text/utf8';
import { kindOf, TEXT, UNSTABLE, WORD } from './characters';

export const WINDOW_SIZE = 1 << 16;
/** The window moves on this far before its end, so that only a very long line is cut. */
const MARGIN = 1 << 11;
const PADDING = 32;
const LF = 10;
const SPACE = 32;
/** Up to this many digits make an exact integer, and dividing it by a power of ten rounds as `Number` would. */
const EXACT_DIGITS = 15;

/** One text is read at a time, so all windows share their bytes. */
const shared = new Uint8Array(WINDOW_SIZE + PADDING);
const encoder = new TextEncoder();
let holder = 0;
let windowCount = 0;

/**
 * A stretch of a text in UTF-8, as bytes can be scanned four at a time. After it comes a 0, which stops every scan and
 * is no line end, so a line that is cut is never taken for whole. At the text's end a line feed comes first.
 */
export class TextWindow {
  readonly bytes = shared;
  readonly view = new DataView(shared.buffer);
  /** A line that starts here or later needs the window moved, or is past the text's end. */
  limit = 0;
  /** What turns the place that a scan has come to into an offset in the text. Each wide character lowers it. */
  shift = 0;
  private readonly id = ++windowCount;
  /** The end of the last run of characters that may change under NFC. */
  private lastUnstable = 0;

  constructor(private readonly text: string | StoredText) {}

  /** The place of the offset `start`, which is not before `known`, the place that the scan has come to. */
  seek(start: number, known: number): number {
    const ahead = start - known - this.shift;
    if (holder !== this.id || ahead < 0 || known + ahead >= this.limit) {
      return this.load(start, holder === this.id && ahead === 0 ? known : undefined);
    }
    const place = skipUnits(this.bytes, known, ahead);
    if (place >= this.limit) return this.load(start, undefined);
    this.shift = start - place;
    return place;
  }

  skipSpaces(at: number): number {
    const { bytes } = this;
    while (bytes[at] === SPACE) at++;
    return at;
  }

  /** Passes to `end` over any characters. */
  skip(start: number, end: number): void {
    this.shift -= end - start - countUnits(this.view, start, end);
  }

  /** The end of the characters of `alphabet` from `start` on. */
  endOfName(start: number, alphabet: Uint8Array): number {
    const { view } = this;
    for (let at = start; ; at++) {
      // Sets the top bit of each byte that is below "-", is among ;<=> [\]^ {|}~, or is past "~".
      let stops: number;
      for (; ; at += 4) {
        const word = view.getInt32(at, true);
        const next = (word + 0x01010101) | 0;
        stops = ((((next & 0x1f1f1f1f) + 0x04040404) << 2) | next | (word - 0x2d2d2d2d)) & 0x80808080;
        if (stops !== 0) break;
      }
      at += (31 - Math.clz32(stops & -stops)) >> 3;
      const byte = this.bytes[at];
      if (alphabet[byte] === 0) return at;
      if (byte >= 0x80) {
        at = this.endOfWide(at, alphabet[byte]) - 1;
        if (this.bytes[at + 1] >= 0x80) return at + 1;
      }
    }
  }

  /** The end of the characters past ASCII from `at` on that are of the `wanted` kind. */
  endOfWide(at: number, wanted: number): number {
    const { bytes } = this;
    let kinds = 0;
    for (let first; (first = bytes[at]) >= 0x80;) {
      const high = ((first & 0x1f) << 6) | (bytes[at + 1] & 0x3f);
      const kind =
        first < 0xe0
          ? kindOf(high)
          : first < 0xf0
            ? kindOf((high << 6) | (bytes[at + 2] & 0x3f))
            : WORD | TEXT | UNSTABLE;
      if ((kind & wanted) === 0) break;
      kinds |= kind;
      at += first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
      this.shift -= first < 0xe0 ? 1 : 2;
    }
    if (kinds & UNSTABLE) this.lastUnstable = at;
    return at;
  }

  /** Whether the name that was scanned last is in NFC. */
  isNormal(start: number, end: number): boolean {
    if (this.lastUnstable <= start) return true;
    const name = utf8Text(this.bytes, start, end);
    return name.normalize('NFC') === name;
  }

  /** The value of the number from `start` to `end`, as `parseDecimal` gives it. */
  decimal(start: number, end: number): number {
    const { bytes } = this;
    let digits = 0;
    let scale = 0;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - 48;
      if (digit >= 0 && digit <= 9 && at - start < EXACT_DIGITS) {
        digits = digits * 10 + digit;
        scale *= 10;
      } else if (digit === -2 && scale === 0 && at > start) {
        scale = 1;
      } else {
        return parseDecimal(utf8Text(bytes, start, end));
      }
    }
    return start >= end ? NaN : scale === 0 ? digits : digits / scale;
  }

  private load(start: number, bytesOn: number | undefined): number {
    const { text, bytes } = this;
    const room = bytes.subarray(0, WINDOW_SIZE);
    let length: number;
    let isLast: boolean;
    if (typeof text === 'string') {
      const { read, written } = encoder.encodeInto(text.slice(start, start + WINDOW_SIZE), room);
      length = written;
      isLast = start + read >= text.length;
    } else {
      length = text.fill(room, start, bytesOn);
      isLast = length < WINDOW_SIZE;
    }
    bytes.fill(0, length, length + PADDING);
    if (isLast) bytes[length] = LF;
    this.limit = isLast ? length : length - MARGIN;
    this.shift = start;
    this.lastUnstable = 0;
    holder = this.id;
    return 0;
  }
}
