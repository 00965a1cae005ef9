import { CompactGraph } from '../compact-graph';

export interface Bypassed {
  /** The same vertices, and an edge for each chain, which weighs what the chain's lightest edge does. */
  readonly graph: CompactGraph;
  /** For each chain, the last of its lightest edges. */
  readonly weakestEdge: readonly number[];
}

/**
 * Returns the graph with each run of vertices that have one edge in and one out replaced by an edge, and each ring of
 * them by a self-loop. A cycle takes all of a chain or none of it, so only its lightest edge is worth removing. O(V + E).
 */
export function bypassChains(graph: CompactGraph): Bypassed {
  const { vertexCount, edgeCount, from, to } = graph;
  const { start, edges } = graph.forward;
  const isLink = (vertex: number): boolean => graph.outDegree(vertex) === 1 && graph.inDegree(vertex) === 1;
  const isTaken = new Uint8Array(edgeCount);
  const tails: number[] = [];
  const heads: number[] = [];
  const weakestEdge: number[] = [];
  const follow = (first: number): void => {
    let weakest = first;
    let edge = first;
    for (isTaken[edge] = 1; isLink(to[edge]) && to[edge] !== from[first]; isTaken[edge] = 1) {
      edge = edges[start[to[edge]]];
      if ((graph.weight(edge) - graph.weight(weakest) || weakest - edge) < 0) weakest = edge;
    }
    tails.push(from[first]);
    heads.push(to[edge]);
    weakestEdge.push(weakest);
  };
  for (let edge = 0; edge < edgeCount; edge++) if (!isLink(from[edge])) follow(edge);
  for (let edge = 0; edge < edgeCount; edge++) if (!isTaken[edge]) follow(edge);
  const weights = graph.weights && Float64Array.from(weakestEdge, (edge) => graph.weight(edge));
  return {
    graph: new CompactGraph({ vertexCount, from: Int32Array.from(tails), to: Int32Array.from(heads), weights }),
    weakestEdge,
  };
}
