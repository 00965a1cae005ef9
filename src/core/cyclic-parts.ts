import { buildAdjacency } from './adjacency';
import type { CompactGraph } from './compact-graph';
import { depthFirst } from './depth-first';
import { strongComponents, type Components } from './strong-components';

/**
 * Returns the parts that cycles hold together: an edge lies on a cycle exactly when both its ends are in one part.
 * They are the strong components of a directed graph, and the 2-edge-connected ones of an undirected graph. O(V + E).
 *
 * @example const { componentOf } = cyclicParts(graph); // a bridge joins two parts
 */
export function cyclicParts(graph: CompactGraph): Components {
  const { vertexCount, from, to } = graph;
  if (graph.directed) return strongComponents(vertexCount, graph.forward);
  // Robbins: with the edges of a depth-first tree led down and all others up, only the bridges lie on no cycle.
  const { parentEdge, depth } = depthFirst(graph);
  const tails = from.map((end, edge) => {
    const deeper = depth[end] > depth[to[edge]] ? end : to[edge];
    return parentEdge[deeper] === edge ? graph.opposite(edge, deeper) : deeper;
  });
  const heads = tails.map((tail, edge) => graph.opposite(edge, tail));
  return strongComponents(vertexCount, buildAdjacency(vertexCount, tails, heads));
}
