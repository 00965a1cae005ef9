/** Lists of numbers, laid end to end in one array. */
export class Groups {
  constructor(
    readonly offsets: Int32Array,
    readonly members: Int32Array,
  ) {}

  get count(): number {
    return this.offsets.length - 1;
  }

  size(group: number): number {
    return this.offsets[group + 1] - this.offsets[group];
  }

  get(group: number): Int32Array {
    return this.members.subarray(this.offsets[group], this.offsets[group + 1]);
  }

  /** The groups as plain arrays, with each member turned into something else. */
  map<T>(convert: (member: number) => T): T[][] {
    const { offsets, members } = this;
    const lists = new Array<T[]>(this.count);
    for (let group = 0; group < lists.length; group++) {
      const list = (lists[group] = new Array<T>(this.size(group)));
      for (let at = 0; at < list.length; at++) list[at] = convert(members[offsets[group] + at]);
    }
    return lists;
  }
}

/**
 * Returns `items` (by default every index of `keyOf`) grouped by their keys, which are below `keyCount`. Each group
 * keeps the order of the items, so `members` is a stable sort. O(items + keys).
 *
 * @example groupBy(components.componentOf, components.count).get(0) // the vertices of the first component
 */
export function groupBy(keyOf: Int32Array, keyCount: number, items?: Int32Array): Groups {
  const members = new Int32Array((items ?? keyOf).length);
  const offsets = new Int32Array(keyCount + 2);
  for (let at = 0; at < members.length; at++) offsets[keyOf[items ? items[at] : at] + 2]++;
  for (let key = 2; key < offsets.length; key++) offsets[key] += offsets[key - 1];
  for (let at = 0; at < members.length; at++) {
    const item = items ? items[at] : at;
    members[offsets[keyOf[item] + 1]++] = item;
  }
  return new Groups(offsets.subarray(0, keyCount + 1), members);
}
