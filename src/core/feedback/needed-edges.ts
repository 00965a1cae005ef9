import type { CompactGraph } from '../compact-graph';
import { DynamicGraph } from '../dynamic/dynamic-graph';
import { indicesWhere, positionsIn } from '../indices';
import type { Progress } from '../progress';
import { edgeSubgraph } from '../subgraph';

const EDGES_BETWEEN_REPORTS = 1024;

/**
 * Returns the edges that lead backwards in `order`, but for those that can be put back, heaviest first, without
 * closing a cycle. One search from both ends for each backward edge.
 */
export function neededBackwardEdges(graph: CompactGraph, order: Int32Array, progress: Progress): number[] {
  const { vertexCount, edgeCount, from, to } = graph;
  const positionOf = positionsIn(order, vertexCount);
  const leadsForwards = (edge: number): boolean => positionOf[from[edge]] < positionOf[to[edge]];
  const forwards = edgeSubgraph(graph, indicesWhere(edgeCount, leadsForwards));
  const kept = new DynamicGraph(vertexCount, forwards.forward, forwards.backward);
  const backward = Array.from(indicesWhere(edgeCount, (edge) => !leadsForwards(edge)));
  return backward
    .sort((a, b) => graph.weight(b) - graph.weight(a))
    .filter((edge, done) => {
      if (done % EDGES_BETWEEN_REPORTS === 0) progress(done / backward.length);
      if (kept.shortestPath(to[edge], from[edge])) return true;
      kept.addEdge(from[edge], to[edge]);
      return false;
    });
}
