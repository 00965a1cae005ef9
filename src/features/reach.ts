import type { NeighborLists } from '../core/adjacency';
import type { GraphDocument } from '../document/document';

/** A breadth-first search of the live graph, along one or more sets of rows at once. O(V + E). */
export class Reach {
  /** The origins first, then by distance. */
  readonly vertices: Int32Array;
  /** Hops from an origin plus one; 0 for a vertex not reached. */
  private readonly level: Int32Array;
  private readonly parent: Int32Array;

  constructor(document: GraphDocument, origins: Iterable<number>, ...ways: NeighborLists[]) {
    const { vertexCount } = document.index.graph;
    const level = (this.level = new Int32Array(vertexCount));
    const parent = (this.parent = new Int32Array(vertexCount));
    const queue = new Int32Array(vertexCount);
    let tail = 0;
    for (const origin of new Set(origins)) level[(queue[tail++] = origin)] = 1;
    for (let head = 0; head < tail; head++) {
      for (let way = 0; way < ways.length; way++) tail = expand(queue[head], ways[way], level, parent, queue, tail);
    }
    this.vertices = queue.subarray(0, tail);
  }

  /** Hops from the nearest origin, or -1. */
  distance(vertex: number): number {
    return this.level[vertex] - 1;
  }

  /** From a vertex that was reached back to its origin, both included. */
  pathBack(vertex: number): number[] {
    const path = [vertex];
    for (let at = vertex; this.level[at] > 1;) path.push((at = this.parent[at]));
    return path;
  }

  /** As `pathBack`, from the nearest of some vertices, if any of them was reached. */
  pathBackFromNearest(vertices: Int32Array): number[] | undefined {
    const { level } = this;
    let nearest = -1;
    for (let index = 0; index < vertices.length; index++) {
      const vertex = vertices[index];
      if (level[vertex] > 0 && (nearest < 0 || level[vertex] < level[nearest])) nearest = vertex;
    }
    return nearest < 0 ? undefined : this.pathBack(nearest);
  }
}

/** A function of its own, because a small one that is called often is compiled within the first search. */
function expand(
  vertex: number,
  { start, end, neighbors }: NeighborLists,
  level: Int32Array,
  parent: Int32Array,
  queue: Int32Array,
  tail: number,
): number {
  for (let slot = start[vertex]; slot < end[vertex]; slot++) {
    const next = neighbors[slot];
    if (level[next] !== 0) continue;
    level[next] = level[vertex] + 1;
    parent[next] = vertex;
    queue[tail++] = next;
  }
  return tail;
}
