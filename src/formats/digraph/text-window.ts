const SIZE = 1 << 15;
/** The window moves on this far before its end, so that only a very long line is cut. */
const MARGIN = 1 << 10;
const LF = 10;
/** Stops every scan, and is no line end, so a line that is cut is never taken for whole. */
const CUT = 0;

/** A byte for each character of a stretch of the text being read. Bytes scan several times as fast as a string. */
export const WINDOW = new Uint8Array(SIZE + 16);

const encoder = new TextEncoder();

/**
 * Fills the window from `start` on, with `byteOf` for the codes past ASCII. Returns the place from which a line needs
 * the window moved again.
 */
export function loadWindow(text: string, start: number, byteOf: Uint8Array): number {
  const piece = text.slice(start, start + SIZE);
  const { read, written } = encoder.encodeInto(piece, WINDOW);
  if (read !== piece.length || written !== piece.length) {
    for (let at = 0; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      WINDOW[at] = code < 0x80 ? code : byteOf[code];
    }
  }
  const holdsTheEnd = start + SIZE >= text.length;
  WINDOW[piece.length] = holdsTheEnd ? LF : CUT;
  return holdsTheEnd ? text.length : start + SIZE - MARGIN;
}
