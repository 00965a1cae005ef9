import type { CompactGraph } from './compact-graph';
import { traverse, type Traversal, type TraversalOptions } from './traversal';

/**
 * Returns the record of a depth-first walk, which visits in the order that recursion would. O(V + E).
 *
 * @example depthFirst(graph, { roots: [0] }).postorder
 */
export function depthFirst(graph: CompactGraph, options: TraversalOptions = {}): Traversal {
  const { start, end, neighbors, edges } = graph.forward;
  const openVertices = new Int32Array(graph.vertexCount);
  const nextSlots = new Int32Array(graph.vertexCount);
  return traverse(graph.vertexCount, options, (walk, root) => {
    let depth = 0;
    let vertex = root;
    let slot = start[root];
    for (;;) {
      if (slot === end[vertex]) {
        if (walk.finish(vertex) || depth === 0) return;
        vertex = openVertices[--depth];
        slot = nextSlots[depth];
        continue;
      }
      const next = neighbors[slot];
      const edge = edges[slot++];
      if (walk.examine(edge, vertex, next)) return;
      if (walk.depth[next] >= 0) continue;
      openVertices[depth] = vertex;
      nextSlots[depth++] = slot;
      if (walk.discover(next, edge, depth)) return;
      vertex = next;
      slot = start[next];
    }
  });
}
