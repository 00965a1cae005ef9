import { CompactGraph } from './compact-graph';
import { groupBy } from './groups';
import { countOfValues, gather } from './indices';

/**
 * Returns the same graph with each vertex's edges sorted by the rank of the vertex they lead to, which is the order
 * in which searches then take them. Ranks are not negative. O(V + E).
 *
 * @example depthFirst(withSortedRows(graph, indices(graph.vertexCount))) // lowest neighbour first
 */
export function withSortedRows(graph: CompactGraph, rankOf: Int32Array): CompactGraph {
  const { vertexCount, from, to, weights, directed } = graph;
  const { start, end, neighbors, edges } = graph.forward;
  const ownerOf = new Int32Array(neighbors.length);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let slot = start[vertex]; slot < end[vertex]; slot++) ownerOf[slot] = vertex;
  }
  const byRank = groupBy(gather(rankOf, neighbors), countOfValues(rankOf)).members;
  const slots = groupBy(ownerOf, vertexCount, byRank).members;
  const forward = { start, end, neighbors: gather(neighbors, slots), edges: gather(edges, slots) };
  return new CompactGraph({ vertexCount, from, to, weights, directed, forward });
}
