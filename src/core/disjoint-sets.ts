import { indices } from './indices';
import type { Components } from './strong-components';

/** Union-find with path halving. The lowest member stands for its set, so each step takes O(log n) amortised. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = indices(size);
  }

  find(member: number): number {
    const { parent } = this;
    while (parent[member] !== member) member = parent[member] = parent[parent[member]];
    return member;
  }

  /** Joins two sets, and says whether they were apart. */
  join(a: number, b: number): boolean {
    const first = this.find(a);
    const second = this.find(b);
    if (first < second) this.parent[second] = first;
    else this.parent[first] = second;
    return first !== second;
  }

  /** The sets, numbered in order of their lowest members. */
  components(): Components {
    const { parent } = this;
    const componentOf = new Int32Array(parent.length);
    let count = 0;
    for (let member = 0; member < parent.length; member++) {
      componentOf[member] = parent[member] === member ? count++ : componentOf[parent[member]];
    }
    return { count, componentOf };
  }
}
