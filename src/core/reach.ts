import { breadthFirst } from './breadth-first';
import type { CompactGraph } from './compact-graph';
import { indicesWhere } from './indices';

export interface Region {
  /** Nearest to the start first. */
  readonly vertices: Int32Array;
  /** Rising. */
  readonly edges: Int32Array;
  /** For each vertex of the region, the fewest edges from the start; -1 for every other. */
  readonly depth: Int32Array;
}

export interface ReachOptions {
  /** Go against the edges. */
  readonly upstream?: boolean;
  readonly maxDepth?: number;
}

/**
 * Returns the vertices and edges on the walks from `vertex` that take at most `maxDepth` edges. O(V + E).
 *
 * @example reach(graph, 0, { upstream: true }).vertices.length - 1 // how many vertices lead to 0
 */
export function reach(
  graph: CompactGraph,
  vertex: number,
  { upstream, maxDepth = Infinity }: ReachOptions = {},
): Region {
  const followed = upstream ? graph.reversed() : graph;
  const { preorder, depth } = breadthFirst(followed, { roots: [vertex], maxDepth });
  const { from, to, directed } = followed;
  const leadsOn = (end: number): boolean => depth[end] >= 0 && depth[end] < maxDepth;
  const edges = indicesWhere(graph.edgeCount, (edge) => leadsOn(from[edge]) || (!directed && leadsOn(to[edge])));
  return { vertices: preorder, edges, depth };
}
