import type { CompactGraph } from './compact-graph';
import { treeOfSources, type PathTree } from './path-tree';
import type { Progress } from './progress';

/**
 * Returns the shortest paths from every vertex. There must be no negative cycle, and sums must be exact: rounding
 * could lead the paths round a cycle of weight zero. O(V³) time and O(V²) memory.
 *
 * @example floydWarshall(graph)[0].distance[5]
 */
export function floydWarshall(graph: CompactGraph, progress?: Progress): PathTree[] {
  const { vertexCount } = graph;
  const trees = Array.from({ length: vertexCount }, (_, source) => treeOfSingleEdges(graph, source));
  trees.forEach((onward, via) => {
    progress?.(via / vertexCount);
    for (const tree of trees) if (tree.distance[via] < Infinity) improve(tree, tree.distance[via], onward);
  });
  return trees;
}

function treeOfSingleEdges(graph: CompactGraph, source: number): PathTree {
  const { start, end, neighbors, edges } = graph.forward;
  const tree = treeOfSources(graph.vertexCount, [source]);
  for (let slot = start[source]; slot < end[source]; slot++) {
    if (graph.weight(edges[slot]) >= tree.distance[neighbors[slot]]) continue;
    tree.distance[neighbors[slot]] = graph.weight(edges[slot]);
    tree.parentEdge[neighbors[slot]] = edges[slot];
  }
  return tree;
}

function improve({ distance, parentEdge }: PathTree, toVia: number, onward: PathTree): void {
  const fromVia = onward.distance;
  for (let target = 0; target < distance.length; target++) {
    if (toVia + fromVia[target] >= distance[target]) continue;
    distance[target] = toVia + fromVia[target];
    parentEdge[target] = onward.parentEdge[target];
  }
}
