import type { CompactGraph } from '../compact-graph';
import { indicesWhere, membership, positionsIn, sortedByKey } from '../indices';
import { edgeSubgraph } from '../subgraph';
import { forcedOrder } from '../topological-order';
import { TOLERANCE } from './covering-program';
import type { Effort } from './effort';
import { EDGES_IN_A_BATCH, putBack } from './put-back';

/**
 * Returns an order for a fractional solution: it removes every edge that has a value, and puts back what it can, the
 * lowest values first. `preference` breaks the ties, and any cycles that the values leave.
 */
export function roundedOrder(
  graph: CompactGraph,
  values: Float64Array,
  preference: Int32Array,
  effort: Effort,
): Int32Array {
  const { vertexCount, edgeCount, from, to } = graph;
  const orderOf = (isIn: (edge: number) => boolean): Int32Array =>
    forcedOrder(edgeSubgraph(graph, indicesWhere(edgeCount, isIn)), preference);
  const isFree = (edge: number): boolean => values[edge] < TOLERANCE;
  const position = positionsIn(orderOf(isFree), vertexCount);
  const kept = indicesWhere(edgeCount, (edge) => isFree(edge) && position[from[edge]] < position[to[edge]]);
  const isKept = membership(edgeCount, [kept]);
  const others = indicesWhere(edgeCount, (edge) => !isKept[edge]);
  const waiting = Array.from(sortedByKey(others, values));
  effort.spend(100 * edgeCount);
  while (waiting.length > 0 && !effort.isUsedUp) {
    const batch = waiting.splice(0, EDGES_IN_A_BATCH);
    putBack(graph, isKept, batch);
    effort.spend(40 * edgeCount + 10 * batch.length ** 2);
  }
  return orderOf((edge) => isKept[edge] === 1);
}
