import { CompactGraph } from './compact-graph';
import { gather } from './indices';

/**
 * Returns the graph of the chosen edges: its edge `i` is `edges[i]`. With `vertexOf`, each vertex takes that new
 * number, below `vertexCount`. O(edges).
 *
 * @example edgeSubgraph(graph, indicesWhere(graph.edgeCount, (edge) => graph.weight(edge) > 0))
 */
export function edgeSubgraph(
  graph: CompactGraph,
  edges: Int32Array,
  vertexOf?: Int32Array,
  vertexCount = graph.vertexCount,
): CompactGraph {
  const ends = (column: Int32Array): Int32Array =>
    vertexOf ? gather(vertexOf, gather(column, edges)) : gather(column, edges);
  const weights = graph.weights && new Float64Array(edges.length);
  if (weights) for (let at = 0; at < edges.length; at++) weights[at] = graph.weight(edges[at]);
  return new CompactGraph({
    vertexCount,
    from: ends(graph.from),
    to: ends(graph.to),
    weights,
    directed: graph.directed,
  });
}
