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

  constructor(readonly rows: NeighborLists) {}

  restart(vertexCount: number, origin: number): void {
    for (let index = 0; index < this.tail; index++) this.level[this.queue[index]] = 0;
    this.level = withRoom(this.level, vertexCount);
    this.queue = withRoom(this.queue, vertexCount);
    this.level[origin] = 1;
    this.queue[0] = origin;
    this.head = this.work = 0;
    this.tail = 1;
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
    const { start, end, neighbors } = this.rows;
    const { level, queue } = this;
    const levelEnd = this.tail;
    let tail = levelEnd;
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
    this.head = levelEnd;
    this.tail = tail;
  }
}
