import { withRoom } from '../../core/grow';

/** For each key, its edges in the order they were added: rings in typed arrays, so that removal takes O(1). */
export class EdgeLists {
  /** The edges below this number have been listed. */
  private listed = 0;
  private first = new Int32Array(0);
  private sizes = new Int32Array(0);
  private next = new Int32Array(0);
  private previous = new Int32Array(0);

  constructor(private readonly keyOf: (edge: number) => number) {}

  /** Lists the edges that are new since the last call, so that lists that nobody asks for cost nothing. */
  catchUp(edges: readonly unknown[]): this {
    this.next = withRoom(this.next, edges.length);
    this.previous = withRoom(this.previous, edges.length);
    for (; this.listed < edges.length; this.listed++) if (edges[this.listed]) this.append(this.listed);
    return this;
  }

  /** New lists with the same keys. */
  emptied(): EdgeLists {
    return new EdgeLists(this.keyOf);
  }

  size(key: number): number {
    return key < this.sizes.length ? this.sizes[key] : 0;
  }

  get(key: number): number[] {
    const edges: number[] = [];
    this.some(key, (edge) => edges.push(edge) < 0);
    return edges;
  }

  some(key: number, passes: (edge: number) => boolean): boolean {
    for (let left = this.size(key), edge = this.first[key]; left > 0; left--, edge = this.next[edge]) {
      if (passes(edge)) return true;
    }
    return false;
  }

  remove(edge: number): void {
    if (edge >= this.listed) return;
    const key = this.keyOf(edge);
    this.sizes[key]--;
    if (this.first[key] === edge) this.first[key] = this.next[edge];
    this.link(this.previous[edge], this.next[edge]);
  }

  private append(edge: number): void {
    const key = this.keyOf(edge);
    this.first = withRoom(this.first, key + 1);
    this.sizes = withRoom(this.sizes, key + 1);
    if (this.sizes[key]++ === 0) this.first[key] = edge;
    else this.link(this.previous[this.first[key]], edge);
    this.link(edge, this.first[key]);
  }

  private link(before: number, after: number): void {
    this.next[before] = after;
    this.previous[after] = before;
  }
}
