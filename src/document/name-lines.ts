import { printable } from '../text/wording';
import { copyBytes, OVERRUN } from './name-bytes';
import type { NameTable } from './name-table';

const PIECE_BYTES = 1 << 16;
const LF = 10;

/** Printable names, one a line, in pieces of many lines without the last line end. Plain names cost no string each. */
export function* nameLines(names: NameTable, vertices: Int32Array): Iterable<string> {
  const piece = new DataView(new ArrayBuffer(PIECE_BYTES + OVERRUN));
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const stored = names.plainBytes;
  let next = 0;
  const copyRun = (view: DataView, offsets: Int32Array): number => {
    let used = 0;
    let index = next;
    for (; index < vertices.length; index++) {
      const start = offsets[vertices[index]];
      const length = offsets[vertices[index] + 1] - start;
      if (used + length >= PIECE_BYTES) break;
      copyBytes(view, start, piece, used, length);
      piece.setUint8(used + length, LF);
      used += length + 1;
    }
    next = index;
    return used;
  };
  while (next < vertices.length) {
    const used = stored ? copyRun(stored.view, stored.offsets) : 0;
    if (used === 0) yield printable(names.get(vertices[next++]));
    else yield decoder.decode(new Uint8Array(piece.buffer, 0, used - 1));
  }
}
