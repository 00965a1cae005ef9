import type { Cycle } from './walk';

/** Best paths from a source. `treePath` reads one off. */
export interface PathTree {
  /** Infinite for a vertex that no path reaches. */
  readonly distance: Float64Array;
  /** The last edge of each vertex's path; -1 at a source, and where there is no path. */
  readonly parentEdge: Int32Array;
}

/** No path is best, as going round this cycle once more always makes it better. */
export interface NegativeCycle {
  readonly negativeCycle: Cycle;
}

/** The tree before any edge is followed. */
export function treeOfSources(vertexCount: number, sources: ArrayLike<number>): PathTree {
  const distance = new Float64Array(vertexCount).fill(Infinity);
  for (let at = 0; at < sources.length; at++) distance[sources[at]] = 0;
  return { distance, parentEdge: new Int32Array(vertexCount).fill(-1) };
}
