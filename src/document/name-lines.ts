import { printable } from '../text/wording';
import type { NameTable } from './name-table';

const PIECE_BYTES = 1 << 16;
const LF = 10;

/** Printable names, one a line, in pieces of many lines without the last line end. Plain names cost no string each. */
export function* nameLines(names: NameTable, vertices: Int32Array): Iterable<string> {
  const bytes = new Uint8Array(PIECE_BYTES);
  const decoder = new TextDecoder();
  let next = 0;
  const copyPlainRun = (): number => {
    let used = 0;
    for (let end; next < vertices.length && (end = names.copyAscii(vertices[next], bytes, used)) >= 0; next++) {
      bytes[end] = LF;
      used = end + 1;
    }
    return used;
  };
  while (next < vertices.length) {
    const used = copyPlainRun();
    yield used > 0 ? decoder.decode(bytes.subarray(0, used - 1)) : printable(names.get(vertices[next++]));
  }
}
