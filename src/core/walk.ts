import type { CompactGraph } from './compact-graph';

/** Edge `i` leads from vertex `i` to the next. A path has one vertex more than it has edges. */
export interface Path {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
}

/** As a path, with a last edge that leads back to the first vertex. */
export type Cycle = Path;

/** The path down a tree to `vertex`, from its root or from `ancestor`. A root's parent edge is -1. O(its length). */
export function treePath(graph: CompactGraph, parentEdge: Int32Array, vertex: number, ancestor = -1): Path {
  const vertices = [vertex];
  const edges: number[] = [];
  while (vertex !== ancestor && parentEdge[vertex] >= 0) {
    edges.push(parentEdge[vertex]);
    vertex = graph.opposite(parentEdge[vertex], vertex);
    vertices.push(vertex);
  }
  return { vertices: vertices.reverse(), edges: edges.reverse() };
}

/** The cycle that `edge` makes of a path, by leading from its last vertex to its first. */
export function closedBy({ vertices, edges }: Path, edge: number): Cycle {
  return { vertices, edges: [...edges, edge] };
}
