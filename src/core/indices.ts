/** The numbers from 0 up to `count`. */
export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let index = 0; index < count; index++) all[index] = index;
  return all;
}

/** The numbers from 0 up to `count` that pass the test, rising. */
export function indicesWhere(count: number, passes: (index: number) => boolean): Int32Array {
  const found = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (passes(index)) found[length++] = index;
  return found.subarray(0, length);
}

/** Where each number below `count` stands in `list`, or -1. */
export function positionsIn(list: ArrayLike<number>, count: number): Int32Array {
  const positions = new Int32Array(count).fill(-1);
  for (let position = 0; position < list.length; position++) positions[list[position]] = position;
  return positions;
}

/** `values[index]` for each index in `list`. */
export function gather(values: Int32Array, list: ArrayLike<number>): Int32Array {
  const gathered = new Int32Array(list.length);
  for (let at = 0; at < list.length; at++) gathered[at] = values[list[at]];
  return gathered;
}

/** One more than the largest value, or 0 if there is none. */
export function countOfValues(values: Int32Array): number {
  let largest = -1;
  for (let at = 0; at < values.length; at++) if (values[at] > largest) largest = values[at];
  return largest + 1;
}

/** `list` by rising key. Items with equal keys keep their order. O(n log n). */
export function sortedByKey(list: ArrayLike<number>, keyOf: ArrayLike<number>): Int32Array {
  // A plain array's sort is the faster, and takes one pass over what is sorted already.
  return Int32Array.from(Array.from(list).sort((a, b) => keyOf[a] - keyOf[b]));
}

/** 1 for each number in the lists, which are all below `count`. */
export function membership(count: number, lists: Iterable<ArrayLike<number>>): Uint8Array {
  const isMember = new Uint8Array(count);
  for (const list of lists) for (let at = 0; at < list.length; at++) isMember[list[at]] = 1;
  return isMember;
}
