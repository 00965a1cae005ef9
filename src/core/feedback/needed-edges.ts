import type { CompactGraph } from '../compact-graph';
import { Frontier } from '../dynamic/frontier';
import { twoWaySearch } from '../dynamic/two-way-search';
import { indicesWhere, membership, positionsIn } from '../indices';
import type { Progress } from '../progress';
import { edgeSubgraph } from '../subgraph';
import { EDGES_IN_A_BATCH, putBack } from './put-back';

/**
 * Returns the edges that lead backwards in `order`, but for those that can be put back, heaviest first, without
 * closing a cycle. A short search settles an edge that closes a cycle nearby, and the others are tried in batches.
 */
export function neededBackwardEdges(graph: CompactGraph, order: Int32Array, progress?: Progress): number[] {
  const { vertexCount, edgeCount, from, to } = graph;
  const rank = new Float64Array(positionsIn(order, vertexCount));
  const forwardEdges = indicesWhere(edgeCount, (edge) => rank[from[edge]] < rank[to[edge]]);
  const isKept = membership(edgeCount, [forwardEdges]);
  const backward = Array.from(indicesWhere(edgeCount, (edge) => !isKept[edge]));
  backward.sort((a, b) => graph.weight(b) - graph.weight(a));

  const forwards = edgeSubgraph(graph, forwardEdges);
  const [ahead, behind] = [new Frontier(forwards.forward), new Frontier(forwards.backward)];
  // A search is given up well before it costs as much as the edge's share of a batch.
  const mostWork = 64 + edgeCount / (8 * EDGES_IN_A_BATCH);
  const batch: number[] = [];
  backward.forEach((edge, done) => {
    if (done % EDGES_IN_A_BATCH === 0) progress?.(done / backward.length);
    ahead.restart(vertexCount, to[edge]);
    behind.restart(vertexCount, from[edge]);
    if (!twoWaySearch(ahead, behind, rank, () => false, mostWork)) batch.push(edge);
    if (batch.length === EDGES_IN_A_BATCH) putBack(graph, isKept, batch.splice(0));
  });
  if (batch.length > 0) putBack(graph, isKept, batch);
  return backward.filter((edge) => !isKept[edge]);
}
