import type { NeighborLists } from '../core/adjacency';
import type { GraphDocument } from '../document/document';

/**
 * The stages of a directed graph, from 1, as the topological order counts them: the vertices of a strong component
 * share one. Each question searches only what comes before its vertex and was not searched yet. O(V + E) for all.
 */
export class Stages {
  /** How many vertices have been searched. After one question, that is its vertex and all that comes before it. */
  searched = 0;
  private readonly earlier: NeighborLists;
  private readonly rank: Float64Array;
  /** For each searched vertex, the first of its component that was reached, plus one. */
  private readonly leader: Int32Array;
  /** For each leader, how many stages come before its component. */
  private readonly depth: Int32Array;
  /** Two numbers for each open vertex of the depth-first search: the vertex and its next slot. */
  private readonly frames: Int32Array;

  constructor({ index: { graph }, settings }: GraphDocument) {
    this.earlier = settings.dependsOn ? graph.forward : graph.backward;
    this.rank = graph.rank;
    this.leader = new Int32Array(graph.vertexCount);
    this.depth = new Int32Array(graph.vertexCount);
    this.frames = new Int32Array(2 * graph.vertexCount);
  }

  of(vertex: number): number {
    if (this.leader[vertex] === 0) {
      for (let top = this.open(vertex, vertex + 1, 0); top > 0;) top = this.advance(top);
    }
    return this.depth[this.leader[vertex] - 1] + 1;
  }

  private open(vertex: number, leader: number, top: number): number {
    this.searched++;
    this.leader[vertex] = leader;
    this.frames[top] = vertex;
    this.frames[top + 1] = this.earlier.start[vertex];
    return top + 2;
  }

  /** Follows the newest open vertex's edges up to one that leads somewhere new, and comes back to that edge later. */
  private advance(top: number): number {
    const { frames, leader, depth, rank } = this;
    const { end, neighbors } = this.earlier;
    const vertex = frames[top - 2];
    const own = leader[vertex];
    for (let slot = frames[top - 1]; slot < end[vertex]; slot++) {
      const next = neighbors[slot];
      const other = leader[next];
      if (other === 0) {
        frames[top - 1] = slot;
        return this.open(next, rank[next] === rank[vertex] ? own : next + 1, top);
      }
      if (other !== own && depth[own - 1] <= depth[other - 1]) depth[own - 1] = depth[other - 1] + 1;
    }
    return top - 2;
  }
}
