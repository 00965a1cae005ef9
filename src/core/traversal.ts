/** Any of these ends the walk by returning `true`. */
export interface Visitor {
  /** The walk has come to a vertex. */
  before?(vertex: number): boolean;
  /** The walk has looked at every edge of a vertex. */
  after?(vertex: number): boolean;
  /** The walk looks at an edge, whether or not it has been to `next`. */
  edge?(edge: number, vertex: number, next: number): boolean;
}

export interface TraversalOptions {
  /** Where to start, each in turn unless it has been reached by then. By default every vertex. */
  readonly roots?: ArrayLike<number>;
  readonly visitor?: Visitor;
}

/** The record of a walk. Its clock ticks once when a vertex is discovered, and once when it is finished. */
export class Traversal {
  /** The edge that the walk came by; -1 at a root, and where it never came. */
  readonly parentEdge: Int32Array;
  /** How many edges lie between a vertex and its root; -1 where the walk never came. */
  readonly depth: Int32Array;
  /** Times count from 1, and 0 is never. */
  readonly discovered: Int32Array;
  readonly finished: Int32Array;
  /** A visitor ended the walk. */
  stopped = false;
  discoveredCount = 0;
  finishedCount = 0;
  readonly byDiscovery: Int32Array;
  private readonly byFinish: Int32Array;

  constructor(
    vertexCount: number,
    private readonly visitor: Visitor = {},
  ) {
    this.parentEdge = new Int32Array(vertexCount).fill(-1);
    this.depth = new Int32Array(vertexCount).fill(-1);
    this.discovered = new Int32Array(vertexCount);
    this.finished = new Int32Array(vertexCount);
    this.byDiscovery = new Int32Array(vertexCount);
    this.byFinish = new Int32Array(vertexCount);
  }

  get preorder(): Int32Array {
    return this.byDiscovery.subarray(0, this.discoveredCount);
  }

  get postorder(): Int32Array {
    return this.byFinish.subarray(0, this.finishedCount);
  }

  /** This and the next two record a step of the walk, and say whether the visitor ended it there. */
  discover(vertex: number, parentEdge: number, depth: number): boolean {
    this.parentEdge[vertex] = parentEdge;
    this.depth[vertex] = depth;
    this.byDiscovery[this.discoveredCount++] = vertex;
    this.discovered[vertex] = this.discoveredCount + this.finishedCount;
    return (this.stopped = this.visitor.before?.(vertex) === true);
  }

  examine(edge: number, vertex: number, next: number): boolean {
    return (this.stopped = this.visitor.edge?.(edge, vertex, next) === true);
  }

  finish(vertex: number): boolean {
    this.byFinish[this.finishedCount++] = vertex;
    this.finished[vertex] = this.discoveredCount + this.finishedCount;
    return (this.stopped = this.visitor.after?.(vertex) === true);
  }
}

/** Discovers each root that is still unreached, and lets `explore` go on from it. */
export function traverse(
  vertexCount: number,
  { roots, visitor }: TraversalOptions,
  explore: (walk: Traversal, root: number) => void,
): Traversal {
  const walk = new Traversal(vertexCount, visitor);
  for (let at = 0; at < (roots?.length ?? vertexCount) && !walk.stopped; at++) {
    const root = roots ? roots[at] : at;
    if (walk.depth[root] < 0 && !walk.discover(root, -1, 0)) explore(walk, root);
  }
  return walk;
}
