import { withRoom } from './grow';

/**
 * A 4-ary heap of whole numbers by key. There is no way to change a key: push the item again and skip the stale
 * entry, which is cheaper than keeping track of where each item is.
 */
export class MinHeap {
  size = 0;
  private keys = new Float64Array(8);
  private items = new Int32Array(8);

  get lowestKey(): number {
    return this.keys[0];
  }

  push(item: number, key: number): void {
    let at = this.size++;
    if (at === this.keys.length) {
      this.keys = withRoom(this.keys, at + 1);
      this.items = withRoom(this.items, at + 1);
    }
    const { keys, items } = this;
    while (at > 0) {
      const parent = (at - 1) >> 2;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      items[at] = items[parent];
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  /** Removes the item with the lowest key, and returns it. */
  pop(): number {
    const { keys, items } = this;
    const lowest = items[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let first = 1; first < size; first = 4 * at + 1) {
      let child = first;
      if (first + 3 < size) {
        // Arithmetic in place of branches, which a processor cannot predict here.
        const left = first + Number(keys[first + 1] < keys[first]);
        const right = first + 2 + Number(keys[first + 3] < keys[first + 2]);
        child = left + (right - left) * Number(keys[right] < keys[left]);
      } else {
        for (let other = first + 1; other < size; other++) if (keys[other] < keys[child]) child = other;
      }
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = items[size];
    return lowest;
  }
}
