import { printable } from '../text/wording';
import { MAX_MENTIONS, MENTION_VERTEX, PLACE, WINDOW } from './kernel-layout';
import type { NameTable } from './name-table';

/** Printable names, one a line, in pieces of many lines without the last line end. Plain names cost no string each. */
export function* nameLines(names: NameTable, vertices: Int32Array): Iterable<string> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  for (let next = 0; next < vertices.length;) {
    const kernel = names.plainStore?.kernel;
    const wanted = vertices.subarray(next, next + MAX_MENTIONS);
    if (kernel) new Int32Array(kernel.bytes.buffer, MENTION_VERTEX).set(wanted);
    const joined = kernel?.run.joinNames(wanted.length) ?? 0;
    if (kernel && joined > 0) yield decoder.decode(kernel.bytes.subarray(WINDOW, kernel.report[PLACE] - 1));
    else yield printable(names.get(vertices[next]));
    next += Math.max(1, joined);
  }
}
