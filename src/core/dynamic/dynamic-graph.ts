import type { NeighborLists } from '../adjacency';
import { withRoom } from '../grow';
import { strongComponents } from '../strong-components';
import { DynamicAdjacency } from './dynamic-adjacency';
import { Frontier } from './frontier';
import { shortestPathVertices, twoWaySearch, type Preference } from './two-way-search';

/** Ranks closer than this are no longer told apart safely, and are dealt out afresh. */
const MIN_GAP = 1e-6;

/**
 * A directed multigraph that keeps its strong components in topological order as edges come and go. An edge that
 * goes against the order rearranges only the vertices between its ends (Pearce and Kelly, 2006), merging those on
 * a new cycle. A removal looks only inside its component. Where local work would be slower, one full pass follows.
 */
export class DynamicGraph {
  readonly forward: DynamicAdjacency;
  readonly backward: DynamicAdjacency;
  /** How often the components were computed from nothing. */
  fullPasses = 0;
  /** Both ends of each edge that was ever added, so that a search that is kept can take up where they are. */
  readonly addedEnds: number[] = [];
  private ranks: Float64Array | undefined;
  private lowestRank = 0;
  private highestRank = 0;
  private readonly ahead: Frontier;
  private readonly behind: Frontier;

  constructor(
    public vertexCount: number,
    forward: NeighborLists,
    backward: NeighborLists,
    /** How many slots a local search may look at. Reordering costs several times a full pass for each one. */
    private readonly searchBudget = 10_000 + forward.neighbors.length / 32,
  ) {
    this.forward = new DynamicAdjacency(forward);
    this.backward = new DynamicAdjacency(backward);
    this.ahead = new Frontier(this.forward);
    this.behind = new Frontier(this.backward);
  }

  /** Vertices of one strong component have the same rank, and no edge leads to a lower one. */
  get rank(): Float64Array {
    if (this.ranks) return this.ranks;
    const { count, componentOf } = strongComponents(this.vertexCount, this.forward);
    this.fullPasses++;
    this.lowestRank = 0;
    this.highestRank = count;
    return (this.ranks = new Float64Array(componentOf));
  }

  /** Before many changes, this makes each cheap and leaves one full pass for when the ranks are next needed. */
  forgetRanks(): void {
    this.ranks = undefined;
  }

  growTo(vertexCount: number): void {
    this.forward.reserve(vertexCount);
    this.backward.reserve(vertexCount);
    if (this.ranks) {
      this.ranks = withRoom(this.ranks, vertexCount);
      for (let vertex = this.vertexCount; vertex < vertexCount; vertex++) this.ranks[vertex] = ++this.highestRank;
    }
    this.vertexCount = vertexCount;
  }

  addEdge(from: number, to: number): void {
    this.addedEnds.push(from, to);
    this.forward.add(from, to);
    this.backward.add(to, from);
    const { ranks } = this;
    if (!ranks || ranks[from] <= ranks[to]) return;
    if (this.backward.isEmpty(from)) ranks[from] = --this.lowestRank;
    else if (this.forward.isEmpty(to)) ranks[to] = ++this.highestRank;
    else this.reorder(ranks, from, to);
  }

  removeEdge(from: number, to: number): void {
    this.forward.remove(from, to);
    this.backward.remove(to, from);
    const { ranks } = this;
    if (ranks && ranks[from] === ranks[to] && !this.shortestPath(from, to)) this.split(ranks, ranks[from]);
  }

  /** The vertices of a path with the fewest edges, both ends included, or nothing if there is no path. */
  shortestPath(from: number, to: number, prefer: Preference = () => false): Int32Array | undefined {
    this.ahead.restart(this.vertexCount, from);
    this.behind.restart(this.vertexCount, to);
    return twoWaySearch(this.ahead, this.behind, this.rank, prefer);
  }

  /** A shortest path, and the vertices of all of them, where that may be more. */
  shortestPaths(from: number, to: number): { path: Int32Array; vertices?: number[] } | undefined {
    const path = this.shortestPath(from, to);
    // A search that reached little beside its path cannot have met a tie, which spares a long chain the second walk.
    if (!path || this.ahead.reached.length + this.behind.reached.length <= path.length + 1) return path && { path };
    const vertices = shortestPathVertices(this.ahead, this.behind);
    return vertices.length > path.length ? { path, vertices } : { path };
  }

  private reorder(ranks: Float64Array, from: number, to: number): void {
    const { ahead, behind } = this;
    ahead.restart(this.vertexCount, to);
    behind.restart(this.vertexCount, from);
    for (const side of [ahead, behind]) {
      while (side.width > 0) {
        if (ahead.work + behind.work > this.searchBudget) return this.forgetRanks();
        side.advance(ranks, ranks[to], ranks[from]);
      }
    }

    // What reaches `from` takes the lowest of the ranks involved, and what `to` reaches takes the highest.
    const before = behind.reached.filter((vertex) => ahead.distance(vertex) < 0);
    const after = ahead.reached.filter((vertex) => behind.distance(vertex) < 0);
    const onCycle = ahead.reached.filter((vertex) => behind.distance(vertex) >= 0);
    const pool = distinctRanks(ranks, [before, onCycle, after]);
    const beforeRanks = distinctRanks(ranks, [before]);
    const afterRanks = distinctRanks(ranks, [after]);
    moveRanks(ranks, before, beforeRanks, pool);
    moveRanks(ranks, after, afterRanks, pool.subarray(pool.length - afterRanks.length));
    for (const vertex of onCycle) ranks[vertex] = pool[beforeRanks.length];
  }

  /** Spreads the parts of a broken component over the gap up to the next rank. */
  private split(ranks: Float64Array, rank: number): void {
    const all = new Int32Array(this.vertexCount);
    let size = 0;
    let nextRank = ++this.highestRank;
    for (let vertex = 0; vertex < all.length; vertex++) {
      if (ranks[vertex] === rank) all[size++] = vertex;
      else if (ranks[vertex] > rank && ranks[vertex] < nextRank) nextRank = ranks[vertex];
    }
    if (size > this.vertexCount / 2) return this.forgetRanks();
    const members = all.subarray(0, size);
    const { count, componentOf } = strongComponents(this.vertexCount, this.forward, members);
    const gap = (nextRank - rank) / count;
    if (gap < MIN_GAP) return this.forgetRanks();
    for (const vertex of members) ranks[vertex] = rank + gap * componentOf[vertex];
  }
}

function distinctRanks(ranks: Float64Array, groups: readonly Int32Array[]): Float64Array {
  const distinct = new Set<number>();
  for (const group of groups) for (const vertex of group) distinct.add(ranks[vertex]);
  return Float64Array.from(distinct).sort();
}

function moveRanks(ranks: Float64Array, vertices: Int32Array, old: Float64Array, fresh: Float64Array): void {
  const moves = new Map(Array.from(old, (rank, index) => [rank, fresh[index]]));
  for (const vertex of vertices) ranks[vertex] = moves.get(ranks[vertex])!;
}
