import { CompactGraph } from './compact-graph';
import { largestFirst } from './components';
import { connectedComponents } from './connected-components';
import { groupBy } from './groups';
import { gather, indices, indicesWhere } from './indices';
import type { Progress } from './progress';
import { seededRandom } from './random';
import { shuffledIndices } from './shuffle';
import type { Components } from './strong-components';
import { edgeSubgraph } from './subgraph';
import { requireNoNegativeWeight } from './weights';

export interface CommunityOptions {
  readonly seed?: number;
  readonly progress?: Progress;
}

/** Numbered from the largest down. */
export interface Communities extends Components {
  /** How much more of the weight lies inside communities than chance would put there: from -0.5 to 1. */
  readonly modularity: number;
}

/** The usual mark of a clear division. */
export const CLEAR_MODULARITY = 0.3;
/** The best of several runs is taken, while their edges together stay below this. */
const MAX_EDGES_OF_ALL_RUNS = 40_000;
const MAX_RUNS = 8;
/** Where a graph has no communities, vertices would go on moving for next to no gain. */
const MAX_VISITS_PER_VERTEX = 12;
/** A smaller gain, relative to the vertex's strength, may be an error of rounding. */
const MIN_GAIN = 1e-12;

/**
 * Returns groups of vertices with many edges inside and few between them, by the Louvain method. Direction is ignored,
 * and a weight is the strength of a tie. Each community is connected. One seed always gives the same result.
 * About O(E log V).
 *
 * @example communities(graph).componentOf[0]
 */
export function communities(directed: CompactGraph, { seed = 1, progress }: CommunityOptions = {}): Communities {
  requireNoNegativeWeight(directed, 'Communities need weights of zero or more');
  const graph = directed.undirected();
  const random = seededRandom(seed);
  const runCount = Math.max(1, Math.min(MAX_RUNS, Math.floor(MAX_EDGES_OF_ALL_RUNS / graph.edgeCount)));
  let best: Communities | undefined;
  for (let run = 0; run < runCount; run++) {
    const communityOf = louvain(graph, random, (fraction) => progress?.((run + fraction) / runCount));
    // The vertex that held a community together may have left it. Its pieces are better apart.
    const inner = indicesWhere(
      graph.edgeCount,
      (edge) => communityOf[graph.from[edge]] === communityOf[graph.to[edge]],
    );
    const found = largestFirst(connectedComponents(edgeSubgraph(graph, inner)));
    const quality = modularity(graph, found);
    if (!best || quality > best.modularity) best = { ...found, modularity: quality };
  }
  return best!;
}

/** Newman's modularity, with direction ignored. 0 for a graph without weight. O(V + E). */
export function modularity(graph: CompactGraph, { count, componentOf }: Components): number {
  const strengths = new Float64Array(count);
  let [inside, total] = [0, 0];
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const weight = graph.weight(edge);
    strengths[componentOf[graph.from[edge]]] += weight;
    strengths[componentOf[graph.to[edge]]] += weight;
    if (componentOf[graph.from[edge]] === componentOf[graph.to[edge]]) inside += weight;
    total += weight;
  }
  return total === 0 ? 0 : strengths.reduce((rest, strength) => rest - (strength / (2 * total)) ** 2, inside / total);
}

/** Moves vertices, merges each community into one vertex, and repeats. Then it goes back down and moves them again. */
function louvain(graph: CompactGraph, random: () => number, progress: Progress): Int32Array {
  progress(0);
  const moved = moveVertices(graph, indices(graph.vertexCount), random);
  if (moved.count === graph.vertexCount) return moved.componentOf;
  const ofMerged = louvain(merged(graph, moved), random, (fraction) => progress(0.4 + 0.4 * fraction));
  progress(0.8);
  return moveVertices(graph, gather(ofMerged, moved.componentOf), random).componentOf;
}

/** Moves each vertex to the neighbouring community that gains most. A move queues the neighbours again, as in Leiden. */
function moveVertices(graph: CompactGraph, communityOf: Int32Array, random: () => number): Components {
  const { vertexCount } = graph;
  const { start, end, neighbors } = graph.forward;
  const weights = graph.forwardWeights;
  const strengths = new Float64Array(vertexCount);
  const communityStrengths = new Float64Array(vertexCount);
  let total = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let slot = start[vertex]; slot < end[vertex]; slot++) strengths[vertex] += weights[slot];
    communityStrengths[communityOf[vertex]] += strengths[vertex];
    total += strengths[vertex];
  }

  const ties = new Tally(vertexCount);
  const queue = shuffledIndices(vertexCount, random);
  const isQueued = new Uint8Array(vertexCount).fill(1);
  for (let head = 0, tail = vertexCount; head < tail && head < MAX_VISITS_PER_VERTEX * vertexCount; head++) {
    const vertex = queue[head % vertexCount];
    const home = communityOf[vertex];
    isQueued[vertex] = 0;
    for (let slot = start[vertex], rowEnd = end[vertex]; slot < rowEnd; slot++) {
      if (neighbors[slot] !== vertex) ties.add(communityOf[neighbors[slot]], weights[slot]);
    }
    const share = strengths[vertex] / total;
    communityStrengths[home] -= strengths[vertex];
    let best = home;
    let bestGain = ties.sums[home] - share * communityStrengths[home] + MIN_GAIN * strengths[vertex];
    for (let at = 0; at < ties.size; at++) {
      const community = ties.keys[at];
      const gain = ties.sums[community] - share * communityStrengths[community];
      if (gain <= bestGain) continue;
      best = community;
      bestGain = gain;
    }
    ties.clear();
    communityStrengths[(communityOf[vertex] = best)] += strengths[vertex];
    if (best === home) continue;
    for (let slot = start[vertex], rowEnd = end[vertex]; slot < rowEnd; slot++) {
      const neighbor = neighbors[slot];
      if (isQueued[neighbor] || communityOf[neighbor] === best) continue;
      isQueued[neighbor] = 1;
      queue[tail++ % vertexCount] = neighbor;
    }
  }
  return renumbered(communityOf);
}

function renumbered(communityOf: Int32Array): Components {
  const numberOf = new Int32Array(communityOf.length).fill(-1);
  let count = 0;
  const componentOf = communityOf.map((old) => (numberOf[old] < 0 ? (numberOf[old] = count++) : numberOf[old]));
  return { count, componentOf };
}

/** A vertex for each community, and an edge with the sum of the weights for each pair. Inner edges become a loop. */
function merged(graph: CompactGraph, { count, componentOf }: Components): CompactGraph {
  const lowerEnds = graph.from.map((tail, edge) => Math.min(componentOf[tail], componentOf[graph.to[edge]]));
  const { offsets, members } = groupBy(lowerEnds, count);
  const [from, to] = [new Int32Array(graph.edgeCount), new Int32Array(graph.edgeCount)];
  const weights = new Float64Array(graph.edgeCount);
  const ties = new Tally(count);
  let used = 0;
  for (let community = 0; community < count; community++) {
    for (let at = offsets[community]; at < offsets[community + 1]; at++) {
      const edge = members[at];
      ties.add(Math.max(componentOf[graph.from[edge]], componentOf[graph.to[edge]]), graph.weight(edge));
    }
    for (let at = 0; at < ties.size; at++, used++) {
      from[used] = community;
      to[used] = ties.keys[at];
      weights[used] = ties.sums[ties.keys[at]];
    }
    ties.clear();
  }
  const edges = { from: from.slice(0, used), to: to.slice(0, used), weights: weights.slice(0, used) };
  return new CompactGraph({ vertexCount: count, ...edges, directed: false });
}

/** Sums of positive amounts by key, which take time to clear only for the keys in use. */
class Tally {
  readonly sums: Float64Array;
  readonly keys: Int32Array;
  size = 0;

  constructor(keyCount: number) {
    this.sums = new Float64Array(keyCount);
    this.keys = new Int32Array(keyCount);
  }

  add(key: number, amount: number): void {
    if (this.sums[key] === 0 && amount > 0) this.keys[this.size++] = key;
    this.sums[key] += amount;
  }

  clear(): void {
    while (this.size > 0) this.sums[this.keys[--this.size]] = 0;
  }
}
