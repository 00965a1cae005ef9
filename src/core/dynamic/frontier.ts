import type { NeighborLists } from '../adjacency';
import { withRoom } from '../grow';

/**
 * A breadth-first search that advances a level at a time and keeps to a band of ranks. It is used again and again,
 * and starting afresh costs only what the last search visited.
 */
export class Frontier {
  /** Slots looked at since the start. */
  work = 0;
  /** Hops from the origin plus one; 0 for a vertex not reached. */
  private level = new Int32Array(0);
  private queue = new Int32Array(0);
  private head = 0;
  private tail = 0;

  /** With `moreRows` it follows both, as an undirected search does. */
  constructor(
    readonly rows: NeighborLists,
    private readonly moreRows?: NeighborLists,
  ) {}

  restart(vertexCount: number, origin: number): void {
    for (let index = 0; index < this.tail; index++) this.level[this.queue[index]] = 0;
    this.level = withRoom(this.level, vertexCount);
    this.queue = withRoom(this.queue, vertexCount);
    this.level[origin] = 1;
    this.queue[0] = origin;
    this.head = this.work = 0;
    this.tail = 1;
  }

  /** Starts from one more vertex, before the first `advance`. */
  addOrigin(vertex: number): void {
    if (this.level[vertex] !== 0) return;
    this.level[vertex] = 1;
    this.queue[this.tail++] = vertex;
  }

  /** Leaves the edges of the origins so far unfollowed, so that no path leads through them. */
  skipOrigins(): void {
    this.head = this.tail;
  }

  /** Advances until nothing more is reached, whatever its rank. */
  exhaust(rank: Float64Array): void {
    while (this.width > 0) this.advance(rank, -Infinity, Infinity);
  }

  /** How many vertices the newest level has. */
  get width(): number {
    return this.tail - this.head;
  }

  /** A vertex of the newest level. */
  newest(index: number): number {
    return this.queue[this.head + index];
  }

  get reached(): Int32Array {
    return this.queue.subarray(0, this.tail);
  }

  /** Hops from the origin, or -1. */
  distance(vertex: number): number {
    return this.level[vertex] - 1;
  }

  /** Adds the next level, of vertices whose rank is from `lowest` to `highest`. */
  advance(rank: Float64Array, lowest: number, highest: number): void {
    const levelEnd = this.tail;
    this.follow(this.rows, levelEnd, rank, lowest, highest);
    if (this.moreRows) this.follow(this.moreRows, levelEnd, rank, lowest, highest);
    this.head = levelEnd;
  }

  private follow(rows: NeighborLists, levelEnd: number, rank: Float64Array, lowest: number, highest: number): void {
    const { start, end, neighbors } = rows;
    const { level, queue } = this;
    let { tail } = this;
    for (let index = this.head; index < levelEnd; index++) {
      const vertex = queue[index];
      this.work += end[vertex] - start[vertex];
      for (let slot = start[vertex]; slot < end[vertex]; slot++) {
        const next = neighbors[slot];
        if (level[next] !== 0 || rank[next] < lowest || rank[next] > highest) continue;
        level[next] = level[vertex] + 1;
        queue[tail++] = next;
      }
    }
    this.tail = tail;
  }
}
