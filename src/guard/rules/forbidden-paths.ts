import type { NeighborLists } from '../../core/adjacency';
import { lazy } from '../../core/lazy';
import type { GraphDocument } from '../../document/document';
import { IN_FROM, IN_TO, type RuleSet } from './rule-set';

/** How many edges the first pair of searches may follow, to find the cheaper direction. */
const FIRST_BUDGET = 4_096;

type EdgeTest = (from: number, to: number) => boolean;

/**
 * The paths that break one indirect rule. Each starts in `from`, ends in `to`, and has no other vertex in either, since
 * a longer path holds such a one. Every question takes O(V + E) at most, and far less where few edges touch one end.
 */
export class ForbiddenPaths {
  /** For each vertex, `IN_FROM` and `IN_TO`. */
  private readonly placing: Uint8Array;
  private readonly sources: number[] = [];
  private readonly targets: number[] = [];
  private readonly ahead: readonly NeighborLists[];
  private readonly behind: readonly NeighborLists[];
  private readonly fromSources = lazy(() => new Sweep(this.sources, this.ahead, this.placing));
  private readonly toTargets = lazy(() => new Sweep(this.targets, this.behind, this.placing));

  constructor(
    private readonly document: GraphDocument,
    ruleSet: RuleSet,
    readonly rule: number,
  ) {
    const { forward, backward, vertexCount } = document.index.graph;
    const { classOf, classes } = ruleSet.classifier;
    const byClass = Uint8Array.from(classes, (_, each) => ruleSet.placingsOf(each)[rule]);
    const placing = (this.placing = new Uint8Array(vertexCount));
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const ends = (placing[vertex] = byClass[classOf[vertex]]);
      if (ends & IN_FROM) this.sources.push(vertex);
      if (ends & IN_TO) this.targets.push(vertex);
    }
    this.ahead = document.settings.directed ? [forward] : [forward, backward];
    this.behind = document.settings.directed ? [backward] : [forward, backward];
  }

  /** Whether `from` leads to the vertex, or holds it. */
  isAfterSource(vertex: number): boolean {
    return this.fromSources().finish().level[vertex] > 0;
  }

  /** Whether the vertex leads to `to`, or is in it. */
  isBeforeTarget(vertex: number): boolean {
    return this.toTargets().finish().level[vertex] > 0;
  }

  /** The rows of all edges on the paths, but for those that lead straight from `from` to `to`. */
  readonly rows = lazy((): number[] => {
    const [down, up] = [this.fromSources(), this.toTargets()];
    for (let budget = FIRST_BUDGET; !down.advance(budget) && !up.advance(budget); budget *= 1.25);
    // The search that ended first has met the other end if there is any path, and then confines the second search.
    const first = down.isFinished ? down : up;
    if (!(first.met & (first === down ? IN_TO : IN_FROM))) return [];
    const after = first === down ? down.level : new Sweep(this.sources, this.ahead, this.placing, up).finish().level;
    const before = first === up ? up.level : new Sweep(this.targets, this.behind, this.placing, down).finish().level;
    this.levelsToTarget = before;
    const { from, to, count } = this.document.tables.edges;
    const { directed } = this.document.settings;
    const isOnPath: EdgeTest = (tail, head) =>
      after[tail] > 0 && before[head] > 0 && after[tail] + before[head] > 2 && tail !== head;
    const rows: number[] = [];
    for (let row = 0; row < count; row++) {
      if (isOnPath(from[row], to[row]) || (!directed && isOnPath(to[row], from[row]))) rows.push(row);
    }
    return rows;
  });
  private levelsToTarget: Int32Array = new Int32Array(0);

  /** For the row of the first unknown edge of each path, a function that traces a shortest path through it. */
  firstUnknownEdges(isKnown: EdgeTest): Map<number, () => number[]> {
    const found = new Map<number, () => number[]>();
    const rows = this.rows();
    if (rows.length === 0) return found;
    const before = this.levelsToTarget;
    const { level } = new Sweep(this.sources, this.ahead, this.placing, { level: before }, isKnown).finish();
    const { from, to } = this.document.tables.edges;
    const tryEdge = (row: number, tail: number, head: number): void => {
      if (level[tail] === 0 || before[head] === 0 || isKnown(tail, head)) return;
      const lead = (): number[] => this.descend(tail, level, this.behind, (a, b) => isKnown(b, a)).reverse();
      found.set(row, () => [...lead(), ...this.descend(head, before, this.ahead)]);
    };
    for (const row of rows) {
      tryEdge(row, from[row], to[row]);
      if (!this.document.settings.directed) tryEdge(row, to[row], from[row]);
    }
    return found;
  }

  /** Walks to level 1. Where there are several ways, names decide, so edits elsewhere do not change the path. */
  private descend(origin: number, level: Int32Array, ways: readonly NeighborLists[], may?: EdgeTest): number[] {
    const { names } = this.document;
    const path = [origin];
    for (let vertex = origin; level[vertex] > 1; path.push(vertex)) {
      let best = -1;
      for (const { start, end, neighbors } of ways) {
        for (const next of neighbors.subarray(start[vertex], end[vertex])) {
          if (level[next] !== level[vertex] - 1 || may?.(vertex, next) === false) continue;
          if (best < 0 || names.normal(next) < names.normal(best)) best = next;
        }
      }
      vertex = best;
    }
    return path;
  }
}

/** A breadth-first search from one end of a rule that enters neither end. It can pause, so that two can take turns. */
class Sweep {
  /** Hops from an origin plus one; 0 for a vertex not reached. */
  readonly level: Int32Array;
  /** The ends of the rule that it has come to from a vertex between them. */
  met = 0;
  private readonly queue: Int32Array;
  private head = 0;
  private tail = 0;

  constructor(
    origins: readonly number[],
    private readonly ways: readonly NeighborLists[],
    private readonly placing: Uint8Array,
    /** It keeps to what this search has reached. */
    private readonly within?: { readonly level: Int32Array },
    private readonly follows?: EdgeTest,
  ) {
    this.level = new Int32Array(placing.length);
    this.queue = new Int32Array(placing.length);
    for (const origin of origins) this.level[(this.queue[this.tail++] = origin)] = 1;
  }

  get isFinished(): boolean {
    return this.head === this.tail;
  }

  finish(): this {
    if (!this.isFinished) this.advance(Infinity);
    return this;
  }

  /** Follows about `budget` more edges, and returns whether it has finished. */
  advance(budget: number): boolean {
    const { level, queue, placing, ways, follows } = this;
    const allowed = this.within?.level;
    let { head, tail, met } = this;
    for (let work = 0; head < tail && work < budget; work++) {
      const vertex = queue[head++];
      for (let way = 0; way < ways.length; way++) {
        const { start, end, neighbors } = ways[way];
        work += end[vertex] - start[vertex];
        for (let slot = start[vertex], last = end[vertex]; slot < last; slot++) {
          const next = neighbors[slot];
          if (placing[next] !== 0) {
            if (level[vertex] > 1) met |= placing[next];
          } else if (level[next] === 0 && (!allowed || allowed[next] > 0) && (!follows || follows(vertex, next))) {
            level[next] = level[vertex] + 1;
            queue[tail++] = next;
          }
        }
      }
    }
    Object.assign(this, { head, tail, met });
    return head === tail;
  }
}
