import type { CompactGraph } from './compact-graph';
import { indicesWhere } from './indices';
import type { Components } from './strong-components';
import { edgeSubgraph } from './subgraph';

export interface Condensation {
  /** A vertex for each component, and every edge between two of them. Parallel edges stay. */
  readonly graph: CompactGraph;
  /** The edge of the whole graph that each of those edges is. */
  readonly edges: Int32Array;
}

/**
 * Returns the graph with each component drawn together into one vertex. For strong components it is acyclic. O(E).
 *
 * @example condensation(graph, strongComponents(graph.vertexCount, graph.forward)).graph
 */
export function condensation(graph: CompactGraph, { count, componentOf }: Components): Condensation {
  const { from, to } = graph;
  const edges = indicesWhere(graph.edgeCount, (edge) => componentOf[from[edge]] !== componentOf[to[edge]]);
  return { graph: edgeSubgraph(graph, edges, componentOf, count), edges };
}
