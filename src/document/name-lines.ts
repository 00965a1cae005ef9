import { printable } from '../text/wording';
import { MAX_MENTIONS, PLACE, WINDOW } from './kernel-layout';
import type { NameTable } from './name-table';

/**
 * Printable names in UTF-8, each with a line end, in pieces of whole lines. Plain names cost no string each. The next
 * piece may overwrite the one before.
 */
export function* nameLines(names: NameTable, vertices: Int32Array): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  for (let next = 0; next < vertices.length;) {
    const kernel = names.plainStore?.kernel;
    const wanted = vertices.subarray(next, next + MAX_MENTIONS);
    kernel?.mentions.vertex.set(wanted);
    const joined = kernel?.run.joinNames(wanted.length) ?? 0;
    if (kernel && joined > 0) yield kernel.bytes.subarray(WINDOW, kernel.report[PLACE]);
    else yield encoder.encode(Array.from(wanted, (vertex) => `${printable(names.get(vertex))}\n`).join(''));
    next += joined || wanted.length;
  }
}
