import type { CompactGraph } from './compact-graph';
import { depthFirst } from './depth-first';
import { groupBy } from './groups';
import { indices, indicesWhere, membership, positionsIn } from './indices';

export interface DominatorTree {
  /** The vertices that the roots reach. Each comes after its dominator. */
  readonly vertices: Int32Array;
  /** Each vertex's immediate dominator; -1 at a root, where several roots share it, and where none reaches it. */
  readonly dominator: Int32Array;
  /** How many vertices each one dominates, itself included; 0 where no root reaches it. */
  readonly retained: Int32Array;
}

/**
 * Returns the dominator tree: `a` dominates `b` if every path from a root to `b` passes through `a`.
 *
 * O(E log V), without recursion. This is the Lengauer-Tarjan algorithm with path compression. It works on preorder
 * numbers from 1, and 0 is a virtual vertex with an edge to every root.
 *
 * @example dominatorTree(graph, [0]).retained[3] // how many vertices are lost with vertex 3
 */
export function dominatorTree(graph: CompactGraph, roots: ArrayLike<number>): DominatorTree {
  const { preorder, parentEdge } = depthFirst(graph, { roots });
  const position = positionsIn(preorder, graph.vertexCount);
  const isRoot = membership(graph.vertexCount, [roots]);
  const size = preorder.length + 1;
  const semi = indices(size);
  const forest = new LinkEvalForest(semi);
  const idom = new Int32Array(size);
  // For each number, a linked list of those whose semidominator it is.
  const bucketHead = new Int32Array(size);
  const bucketNext = new Int32Array(size);
  const { start, end, neighbors } = graph.backward;

  for (let number = size - 1; number > 0; number--) {
    const vertex = preorder[number - 1];
    if (isRoot[vertex]) semi[number] = 0;
    for (let slot = start[vertex]; slot < end[vertex]; slot++) {
      const predecessor = position[neighbors[slot]] + 1;
      if (predecessor > 0) semi[number] = Math.min(semi[number], semi[forest.evaluate(predecessor)]);
    }
    bucketNext[number] = bucketHead[semi[number]];
    bucketHead[semi[number]] = number;
    const parent = parentEdge[vertex] < 0 ? 0 : position[graph.opposite(parentEdge[vertex], vertex)] + 1;
    forest.link(parent, number);
    for (let waiting = bucketHead[parent]; waiting > 0; waiting = bucketNext[waiting]) {
      const least = forest.evaluate(waiting);
      idom[waiting] = semi[least] < semi[waiting] ? least : parent;
    }
    bucketHead[parent] = 0;
  }

  const dominator = new Int32Array(graph.vertexCount).fill(-1);
  for (let number = 1; number < size; number++) {
    if (idom[number] !== semi[number]) idom[number] = idom[idom[number]];
    if (idom[number] > 0) dominator[preorder[number - 1]] = preorder[idom[number] - 1];
  }
  const retained = new Int32Array(graph.vertexCount);
  for (let at = preorder.length - 1; at >= 0; at--) {
    const vertex = preorder[at];
    retained[vertex]++;
    if (dominator[vertex] >= 0) retained[dominator[vertex]] += retained[vertex];
  }
  return { vertices: preorder, dominator, retained };
}

/** The tree's vertices by falling retained count, and else by number. O(V). */
export function largestFirst({ vertices, retained }: DominatorTree): Int32Array {
  const reached = indicesWhere(retained.length, (vertex) => retained[vertex] > 0);
  const rank = retained.map((count) => vertices.length - count);
  return groupBy(rank, vertices.length, reached).members;
}

/** The vertices that `vertex` dominates, itself first. O(V). */
export function dominatedBy({ vertices, dominator }: DominatorTree, vertex: number): number[] {
  const isDominated = membership(dominator.length, [[vertex]]);
  const dominated = [vertex];
  for (const each of vertices) {
    if (dominator[each] < 0 || !isDominated[dominator[each]]) continue;
    isDominated[each] = 1;
    dominated.push(each);
  }
  return dominated;
}

class LinkEvalForest {
  private readonly ancestor: Int32Array;
  private readonly label: Int32Array;
  private readonly path: Int32Array;

  constructor(private readonly semi: Int32Array) {
    this.ancestor = new Int32Array(semi.length).fill(-1);
    this.label = indices(semi.length);
    this.path = new Int32Array(semi.length);
  }

  link(parent: number, child: number): void {
    this.ancestor[child] = parent;
  }

  /** The number with the least semidominator on the path from `number` up to, but not including, its tree's root. */
  evaluate(number: number): number {
    const { ancestor, label, path, semi } = this;
    if (ancestor[number] < 0) return number;
    let length = 0;
    for (let at = number; ancestor[ancestor[at]] >= 0; at = ancestor[at]) path[length++] = at;
    while (length > 0) {
      const at = path[--length];
      const above = ancestor[at];
      if (semi[label[above]] < semi[label[at]]) label[at] = label[above];
      ancestor[at] = ancestor[above];
    }
    return label[number];
  }
}
