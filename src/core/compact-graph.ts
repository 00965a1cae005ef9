import { buildAdjacency, buildNeighborLists, groupedNeighbors, type Adjacency, type NeighborLists } from './adjacency';

export interface CompactGraphParts {
  readonly vertexCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Absent when every edge counts as 1. */
  readonly weights?: Float64Array;
  readonly directed?: boolean;
  /** Rows that the caller has built already. */
  readonly forward?: Adjacency;
  readonly backward?: Adjacency;
}

/** An immutable graph whose vertices and edges are dense integers. Rows are built when first asked for. */
export class CompactGraph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly weights: Float64Array | undefined;
  readonly directed: boolean;
  /** For `scaledWeights`. An entry in a `WeakMap` would cost a small graph more than its question. */
  keptScaling: unknown;
  private forwardRows: Adjacency | undefined;
  private backwardRows: Adjacency | undefined;
  private successorLists: NeighborLists | undefined;
  private weightsBySlot: Float64Array | undefined;
  private undirectedView: CompactGraph | undefined;

  constructor(parts: CompactGraphParts) {
    this.vertexCount = parts.vertexCount;
    this.edgeCount = parts.from.length;
    this.from = parts.from;
    this.to = parts.to;
    this.weights = parts.weights;
    this.directed = parts.directed ?? true;
    this.forwardRows = parts.forward;
    this.backwardRows = parts.backward;
  }

  /** The edges that leave each vertex. An undirected edge is in the rows of both ends, so a loop is there twice. */
  get forward(): Adjacency {
    return (this.forwardRows ??= buildAdjacency(this.vertexCount, this.from, this.to, !this.directed));
  }

  /** `forward`, for work that does not ask which edge it follows. */
  get successors(): NeighborLists {
    if (this.forwardRows || !this.directed) return this.forward;
    const { vertexCount, from, to } = this;
    return (this.successorLists ??=
      groupedNeighbors(vertexCount, from, to) ?? buildNeighborLists(vertexCount, from, to));
  }

  /** The edges that enter each vertex. */
  get backward(): Adjacency {
    return this.directed ? (this.backwardRows ??= buildAdjacency(this.vertexCount, this.to, this.from)) : this.forward;
  }

  /** The weight in each slot of `forward`, so that a search reads weights in the order that it reads neighbours. */
  get forwardWeights(): Float64Array {
    if (this.weightsBySlot) return this.weightsBySlot;
    const { edges } = this.forward;
    const bySlot = new Float64Array(edges.length);
    for (let slot = 0; slot < edges.length; slot++) bySlot[slot] = this.weight(edges[slot]);
    return (this.weightsBySlot = bySlot);
  }

  /** The end of `edge` that is not `vertex`. */
  opposite(edge: number, vertex: number): number {
    return this.from[edge] ^ this.to[edge] ^ vertex;
  }

  weight(edge: number): number {
    return this.weights === undefined ? 1 : this.weights[edge];
  }

  outDegree(vertex: number): number {
    return this.forward.end[vertex] - this.forward.start[vertex];
  }

  inDegree(vertex: number): number {
    return this.backward.end[vertex] - this.backward.start[vertex];
  }

  /** The same vertices and edge numbers, with every edge reversed. */
  reversed(): CompactGraph {
    if (!this.directed) return this;
    const { vertexCount, from, to, weights, forwardRows, backwardRows } = this;
    return new CompactGraph({ vertexCount, from: to, to: from, weights, forward: backwardRows, backward: forwardRows });
  }

  /** The same vertices and edge numbers, with other weights or with none. */
  withWeights(weights: Float64Array | undefined): CompactGraph {
    const { vertexCount, from, to, directed, forwardRows, backwardRows } = this;
    return new CompactGraph({ vertexCount, from, to, weights, directed, forward: forwardRows, backward: backwardRows });
  }

  /** The same vertices and edge numbers, with direction ignored. */
  undirected(): CompactGraph {
    if (!this.directed) return this;
    const { vertexCount, from, to, weights } = this;
    return (this.undirectedView ??= new CompactGraph({ vertexCount, from, to, weights, directed: false }));
  }
}
