import type { CompactGraph } from '../compact-graph';
import { CycleFinder } from './cycle-finder';
import type { Effort } from './effort';

/**
 * Returns a lower bound on the weight that breaks every cycle. It finds cycles, each through one edge of `removed`,
 * that share out the weight of those edges without overdrawing any other: whatever breaks them all must pay as much.
 * The search is greedy, and starts on no further cycle after `maxSteps`.
 */
export function packedWeight(
  graph: CompactGraph,
  removed: readonly number[],
  maxSteps: number,
  effort?: Effort,
): number {
  const spare = graph.weights?.slice() ?? new Float64Array(graph.edgeCount).fill(1);
  const lengths = new Float64Array(graph.edgeCount);
  for (let edge = 0; edge < lengths.length; edge++) lengths[edge] = spare[edge] > 0 ? 1 : Infinity;
  for (const edge of removed) lengths[edge] = Infinity;
  const finder = new CycleFinder(graph, lengths);
  let total = 0;
  for (const closing of removed) {
    while (spare[closing] > 0 && finder.steps <= maxSteps) {
      const cycle = finder.through(closing);
      if (!cycle) break;
      const share = cycle.reduce((least, edge) => Math.min(least, spare[edge]), Infinity);
      for (const edge of cycle) if ((spare[edge] -= share) === 0) lengths[edge] = Infinity;
    }
    total += graph.weight(closing) - spare[closing];
  }
  effort?.spend(finder.steps);
  return total;
}
