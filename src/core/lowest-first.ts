/** A set of small whole numbers that gives up its lowest first: a tree of bits, 32 to a node. */
export class LowestFirst {
  private readonly words: Int32Array;
  /** Where each level starts in `words`, from the leaves to the root. */
  private readonly levels: Int32Array;
  private readonly root: number;

  /** It holds numbers below `capacity`. */
  constructor(capacity: number) {
    const levels: number[] = [];
    let used = 0;
    let width = capacity;
    do {
      levels.push(used);
      width = Math.max(1, Math.ceil(width / 32));
      used += width;
    } while (width > 1);
    this.words = new Int32Array(used);
    this.levels = Int32Array.from(levels);
    this.root = used - 1;
  }

  add(value: number): void {
    const { words, levels } = this;
    for (let level = 0; level < levels.length; level++, value >>= 5) {
      const at = levels[level] + (value >> 5);
      const before = words[at];
      words[at] = before | (1 << value);
      if (before !== 0) return;
    }
  }

  /** Removes the lowest number and returns it, or -1 if there is none. */
  take(): number {
    const { words, levels } = this;
    if (words[this.root] === 0) return -1;
    let lowest = 0;
    for (let level = levels.length - 1; level >= 0; level--) {
      const word = words[levels[level] + lowest];
      lowest = (lowest << 5) | (31 - Math.clz32(word & -word));
    }
    for (let level = 0, value = lowest; level < levels.length; level++, value >>= 5) {
      if ((words[levels[level] + (value >> 5)] &= ~(1 << value)) !== 0) break;
    }
    return lowest;
  }
}
