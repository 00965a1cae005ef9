import type { CompactGraph } from './compact-graph';
import type { Progress } from './progress';
import { requireNoNegativeWeight } from './weights';

export interface PageRankOptions {
  /** The chance that the walk follows an edge, as opposed to jumping anywhere. From 0 up to 1. */
  readonly damping?: number;
  readonly progress?: Progress;
}

const DEFAULT_DAMPING = 0.85;
/** The iteration ends when all ranks together change by less than this. */
const TOLERANCE = 1e-10;

/**
 * Returns the share of its time that a random walk spends at each vertex: PageRank, by power iteration. The walk takes
 * an edge in proportion to its weight, and jumps anywhere from a dead end. O(V + E) a round, for at most 150 rounds at
 * the default damping.
 *
 * @example pageRank(graph)[0]
 */
export function pageRank(
  graph: CompactGraph,
  { damping = DEFAULT_DAMPING, progress }: PageRankOptions = {},
): Float64Array {
  requireNoNegativeWeight(graph, 'PageRank needs weights of zero or more');
  const { vertexCount } = graph;
  const { start, end, neighbors } = graph.forward;
  const { chances, deadEnds } = transitionsOf(graph);
  let rank = new Float64Array(vertexCount).fill(1 / vertexCount);
  let next = new Float64Array(vertexCount);
  for (let change = 1; change >= TOLERANCE; [rank, next] = [next, rank]) {
    progress?.(Math.max(0, Math.log(change) / Math.log(TOLERANCE)));
    const stranded = deadEnds.reduce((sum, vertex) => sum + rank[vertex], 0);
    next.fill((1 - damping + damping * stranded) / vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const passed = damping * rank[vertex];
      for (let slot = start[vertex], rowEnd = end[vertex]; slot < rowEnd; slot++) {
        next[neighbors[slot]] += passed * chances[slot];
      }
    }
    change = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) change += Math.abs(next[vertex] - rank[vertex]);
  }
  return rank;
}

/** For each slot of `forward`, the chance that the walk leaves by it. */
function transitionsOf(graph: CompactGraph): { chances: Float64Array; deadEnds: number[] } {
  const { start, end, neighbors } = graph.forward;
  const chances = graph.forwardWeights.slice();
  const deadEnds: number[] = [];
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    let total = 0;
    for (let slot = start[vertex]; slot < end[vertex]; slot++) {
      // An undirected loop fills two slots, and is one way out.
      if (!graph.directed && neighbors[slot] === vertex) chances[slot] /= 2;
      total += chances[slot];
    }
    if (total === 0) deadEnds.push(vertex);
    else for (let slot = start[vertex]; slot < end[vertex]; slot++) chances[slot] /= total;
  }
  return { chances, deadEnds };
}
