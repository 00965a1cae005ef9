import { feedbackEdges as findFeedback } from '../../core/feedback-edges';
import { indicesWhere, positionsIn } from '../../core/indices';
import { redundantEdges as findRedundant } from '../../core/transitive-reduction';
import { totalWeight } from '../../core/weights';
import { copyOf } from '../graphs/copy';
import { Digraph } from '../graphs/digraph';
import { snapshotOf } from '../snapshot-of';
import type { GraphLike } from '../types';

export interface FeedbackEdges<E> {
  readonly edges: E[];
  readonly weight: number;
  /** It is proved that no set of less weight will do. */
  readonly optimal: boolean;
}

/**
 * Returns the edges that the transitive reduction drops: without all of them, every vertex still reaches what it did.
 * Weights play no part, and edges within a strong component are kept. Throws an `UnfitGraphError` for an undirected
 * graph. O(V·E / 32) at worst, and linear for chains, trees and layers.
 *
 * @example graph.removeEdges(redundantEdges(graph))
 */
export function redundantEdges<V, E>(graph: GraphLike<V, E>): E[] {
  const snapshot = snapshotOf(graph);
  return snapshot.edges(snapshot.run(findRedundant));
}

/**
 * Returns a new graph without the `redundantEdges`, at their cost.
 *
 * @example transitiveReduction(graph).toDot()
 */
export function transitiveReduction<V, E>(graph: GraphLike<V, E>): Digraph<V> {
  const snapshot = snapshotOf(graph);
  const { edgeCount } = snapshot.graph;
  const dropped = positionsIn(snapshot.run(findRedundant), edgeCount);
  return copyOf(Digraph<V>, snapshot, { edges: indicesWhere(edgeCount, (edge) => dropped[edge] < 0) });
}

/**
 * Returns few edges, or edges of little weight, without which the graph has no cycle. None is needless: putting any
 * one back closes a cycle. Throws an `UnfitGraphError` for a negative weight.
 *
 * It is exact for an undirected graph, and, in O(2ⁿ·n), for a strong component with up to 12 vertices that have more
 * than one edge in or out, and often up to 20. A larger one takes a heuristic, in O(E log V) and a search for each
 * edge that it removes.
 *
 * @example graph.removeEdges(feedbackEdges(graph).edges)
 */
export function feedbackEdges<V, E>(graph: GraphLike<V, E>): FeedbackEdges<E> {
  const snapshot = snapshotOf(graph);
  const { edges, optimal } = snapshot.run(findFeedback);
  return { edges: snapshot.edges(edges), weight: totalWeight(snapshot.graph, edges), optimal };
}
