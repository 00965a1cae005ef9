import type { CompactGraph } from './compact-graph';
import { DisjointSets } from './disjoint-sets';
import type { Components } from './strong-components';

/**
 * Returns the components that edges join when direction is ignored, numbered in order of their lowest vertices.
 * O(V + E log V) at worst, and close to linear in practice.
 *
 * @example connectedComponents(graph).count
 */
export function connectedComponents({ vertexCount, from, to }: CompactGraph): Components {
  const sets = new DisjointSets(vertexCount);
  for (let edge = 0; edge < from.length; edge++) sets.join(from[edge], to[edge]);
  return sets.components();
}
