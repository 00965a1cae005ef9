import type { CompactGraph } from '../compact-graph';
import { treePath } from '../walk';

const SLOTS_FOR_EACH_EDGE = 50;

/**
 * Tries to prove that no lighter set than `removed` breaks every cycle. The proof is a set of cycles, each through one
 * removed edge, that share out the weight of those edges without overdrawing any other: whatever breaks them all must
 * pay as much. The search is greedy and gives up after O(E) steps, so `false` proves nothing.
 */
export function isProvedLeast(graph: CompactGraph, removed: readonly number[]): boolean {
  const { start, end, neighbors, edges } = graph.forward;
  const spare = graph.weights?.slice() ?? new Float64Array(graph.edgeCount).fill(1);
  for (const edge of removed) spare[edge] = 0;
  const parentEdge = new Int32Array(graph.vertexCount).fill(-1);
  let slotsLeft = SLOTS_FOR_EACH_EDGE * graph.edgeCount;

  const restOfCycle = (closing: number): readonly number[] | undefined => {
    const first = graph.to[closing];
    const last = graph.from[closing];
    const queue = [first];
    parentEdge[first] = closing;
    for (let head = 0; head < queue.length && parentEdge[last] < 0; head++) {
      for (let slot = start[queue[head]]; slot < end[queue[head]] && parentEdge[last] < 0; slot++, slotsLeft--) {
        if (spare[edges[slot]] === 0 || parentEdge[neighbors[slot]] >= 0) continue;
        parentEdge[neighbors[slot]] = edges[slot];
        queue.push(neighbors[slot]);
      }
    }
    const path = parentEdge[last] < 0 ? undefined : treePath(graph, parentEdge, last, first).edges;
    for (const vertex of queue) parentEdge[vertex] = -1;
    return path;
  };

  return removed.every((closing) => {
    for (let owed = graph.weight(closing); owed > 0;) {
      const path = slotsLeft > 0 ? restOfCycle(closing) : undefined;
      if (!path) return false;
      const share = path.reduce((least, edge) => Math.min(least, spare[edge]), owed);
      for (const edge of path) spare[edge] -= share;
      owed -= share;
    }
    return true;
  });
}
