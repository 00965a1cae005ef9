import { between as findBetween } from '../../core/between';
import { reach, type Region as NumberedRegion } from '../../core/reach';
import { checkCount } from '../checks';
import { copyOf, type GraphClass } from '../graphs/copy';
import { Digraph } from '../graphs/digraph';
import { UndirectedGraph } from '../graphs/undirected-graph';
import type { Snapshot } from '../snapshot';
import { snapshotOf } from '../snapshot-of';
import type { GraphLike } from '../types';

export interface ReachOptions {
  /** Go against the edges. */
  readonly upstream?: boolean;
  /** The most edges to follow. */
  readonly maxHops?: number;
}

/** A part of a graph that walks from one vertex cover. */
export interface Region<V, E> {
  /** The nearest first. */
  readonly vertices: V[];
  readonly edges: E[];
  /** The fewest edges from the start; infinite for a vertex outside the region. */
  hopsTo(vertex: V): number;
  /** Returns the region as a new graph, directed if the whole is. */
  subgraph(): Digraph<V> | UndirectedGraph<V>;
}

/**
 * Returns all that a vertex leads to, or all that leads to it, itself included. Weights play no part. O(V + E).
 *
 * @example reachable(graph, 'core', { upstream: true, maxHops: 2 }).vertices
 */
export function reachable<V, E>(graph: GraphLike<V, E>, from: NoInfer<V>, options: ReachOptions = {}): Region<V, E> {
  const { upstream, maxHops = Infinity } = options;
  if (maxHops !== Infinity) checkCount('maxHops', maxHops);
  const snapshot = snapshotOf(graph);
  return regionOf(snapshot, reach(snapshot.graph, snapshot.numberOf(from), { upstream, maxDepth: maxHops }));
}

/**
 * Returns the vertices and edges that lie on some walk from one vertex to another: none if there is no walk. O(V + E).
 *
 * @example between(graph, 'app', 'left-pad').edges
 */
export function between<V, E>(graph: GraphLike<V, E>, from: NoInfer<V>, to: NoInfer<V>): Region<V, E> {
  const snapshot = snapshotOf(graph);
  return regionOf(snapshot, findBetween(snapshot.graph, snapshot.numberOf(from), snapshot.numberOf(to)));
}

function regionOf<V, E>(snapshot: Snapshot<V, E>, region: NumberedRegion): Region<V, E> {
  const Kind: GraphClass<V, Digraph<V> | UndirectedGraph<V>> = snapshot.graph.directed ? Digraph : UndirectedGraph;
  return {
    vertices: snapshot.vertices(region.vertices),
    edges: snapshot.edges(region.edges),
    hopsTo(vertex) {
      const hops = region.depth[snapshot.numberOf(vertex)];
      return hops < 0 ? Infinity : hops;
    },
    subgraph: () => copyOf(Kind, snapshot, region),
  };
}
