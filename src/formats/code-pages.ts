import { shownName } from '../text/wording';

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Node 20's own decoder gets them wrong. */
const WINDOWS_ROW = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const PIECE_LENGTH = 8192;

export function decodeWindows1252(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_LENGTH) {
    const latin = String.fromCharCode.apply(null, bytes.subarray(at, at + PIECE_LENGTH) as unknown as number[]);
    pieces.push(latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS_ROW[character.charCodeAt(0) - 0x80]));
  }
  return pieces.join('');
}

export function encodeWindows1252(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, at) => {
    const code = text.charCodeAt(at);
    if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
    const place = WINDOWS_ROW.indexOf(text[at]);
    if (place < 0) throw new RangeError(`Windows-1252 cannot hold ${shownName(text[at])}. Save the file as UTF-8.`);
    return 0x80 + place;
  });
}

/** Nothing, if the bytes are not UTF-32. */
export function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += PIECE_LENGTH) {
    const length = Math.min(PIECE_LENGTH, bytes.length - start) / 4;
    const codes = Array.from({ length }, (_, index) => view.getUint32(start + 4 * index, littleEndian));
    if (codes.some((code) => code > 0x10ffff)) return undefined;
    pieces.push(String.fromCodePoint(...codes));
  }
  return pieces.join('');
}

/** UTF-16 or UTF-32, by the number of bytes in a unit. */
export function encodeUnits(text: string, width: 2 | 4, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(width * text.length));
  let used = 0;
  for (let at = 0; at < text.length; at++, used += width) {
    if (width === 2) {
      view.setUint16(used, text.charCodeAt(at), littleEndian);
    } else {
      const code = text.codePointAt(at)!;
      view.setUint32(used, code, littleEndian);
      if (code > 0xffff) at++;
    }
  }
  return new Uint8Array(view.buffer, 0, used);
}
