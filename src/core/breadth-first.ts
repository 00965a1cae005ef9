import type { CompactGraph } from './compact-graph';
import { traverse, type Traversal, type TraversalOptions } from './traversal';

export interface BreadthFirstOptions extends TraversalOptions {
  /** The edges of a vertex at this depth are not followed. */
  readonly maxDepth?: number;
  /** Start from all the roots at once, so that each depth is the fewest edges from any of them. */
  readonly together?: boolean;
}

/**
 * Returns the record of a breadth-first walk. From one root, each depth is the fewest edges that lead there. O(V + E).
 *
 * @example breadthFirst(graph, { roots: [0] }).depth
 */
export function breadthFirst(graph: CompactGraph, options: BreadthFirstOptions = {}): Traversal {
  const { start, end, neighbors, edges } = graph.forward;
  const { maxDepth = Infinity, roots = [], together } = options;
  return traverse(graph.vertexCount, options, (walk) => {
    const { depth, byDiscovery } = walk;
    for (let at = 0; together && at < roots.length; at++) {
      if (depth[roots[at]] < 0 && walk.discover(roots[at], -1, 0)) return;
    }
    while (walk.finishedCount < walk.discoveredCount) {
      const vertex = byDiscovery[walk.finishedCount];
      const rowEnd = depth[vertex] < maxDepth ? end[vertex] : 0;
      for (let slot = start[vertex]; slot < rowEnd; slot++) {
        const next = neighbors[slot];
        if (walk.examine(edges[slot], vertex, next)) return;
        if (depth[next] < 0 && walk.discover(next, edges[slot], depth[vertex] + 1)) return;
      }
      if (walk.finish(vertex)) return;
    }
  });
}
