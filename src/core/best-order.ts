import type { CompactGraph } from './compact-graph';
import { innerEdges, inOrderOfAppearance } from './components';
import { condensation } from './condensation';
import { groupBy } from './groups';
import { gather, positionsIn } from './indices';
import { strongComponents, type Components } from './strong-components';
import { edgeSubgraph } from './subgraph';
import { forcedOrder, topologicalOrder } from './topological-order';

export interface BestOrder {
  readonly order: Int32Array;
  /** The strong components, numbered along the order. Absent when the graph is acyclic. */
  readonly components?: Components;
}

/**
 * Returns a topological order of a directed graph or, if it has cycles, the nearest thing: each strong component
 * stays together, and only edges within one lead backwards. Ties go to the first in `preference`, or the lowest.
 *
 * O(E + V log₃₂ V).
 *
 * @example const { order, components } = bestOrder(graph); // `components` is there only if there are cycles
 */
export function bestOrder(graph: CompactGraph, preference?: Int32Array): BestOrder {
  const order = topologicalOrder(graph, preference);
  if (order) return { order };
  const strong = inOrderOfAppearance(strongComponents(graph.vertexCount, graph.successors), preference);
  const { count } = strong;
  const componentOrder = topologicalOrder(condensation(graph, strong).graph)!;
  const componentOf = gather(positionsIn(componentOrder, count), strong.componentOf);
  const withinComponents = forcedOrder(edgeSubgraph(graph, innerEdges(graph, strong)), preference);
  return { order: groupBy(componentOf, count, withinComponents).members, components: { count, componentOf } };
}
