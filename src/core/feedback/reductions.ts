import { CompactGraph } from '../compact-graph';
import { groupBy } from '../groups';
import { gather, indices, indicesWhere, positionsIn } from '../indices';
import { strongComponents } from '../strong-components';
import { innerEdges } from '../components';
import { edgeSubgraph } from '../subgraph';

/** A smaller graph whose best order gives a best order of the whole. */
export interface Reduction {
  readonly kernel: CompactGraph;
  /** What leads backwards in every order of the whole, beyond the weight that does in the kernel. */
  readonly fixedWeight: number;
  expand(order: Int32Array): Int32Array;
}

/** Each round must shrink the graph by this share to earn another, which keeps all rounds together linear. */
const MIN_GAIN = 0.03;

/** Applies the rules below in turn, for as long as they gain much. The graph has no self-loop. O(V + E). */
export function reduced(graph: CompactGraph): Reduction {
  const steps: Reduction[] = [];
  let kernel = graph;
  const apply = (rule: (graph: CompactGraph) => Reduction): void => {
    steps.unshift(rule(kernel));
    kernel = steps[0].kernel;
  };
  apply(netPairs);
  for (let before = Infinity; kernel.edgeCount < (1 - MIN_GAIN) * before;) {
    before = kernel.edgeCount;
    for (const mirrored of [false, true]) {
      apply((each) => contract(each, mirrored));
      apply(netPairs);
    }
    apply(keepStrongComponents);
  }
  return {
    kernel,
    fixedWeight: steps.reduce((sum, step) => sum + step.fixedWeight, 0),
    expand: (order) => steps.reduce((partial, step) => step.expand(partial), order),
  };
}

/** Leaves at most one edge between two vertices. Of opposite edges one leads backwards, so the lighter is always paid. */
function netPairs(graph: CompactGraph): Reduction {
  const { vertexCount } = graph;
  const { start, end, neighbors, edges } = graph.undirected().forward;
  const [outwards, inwards] = [new Float64Array(vertexCount), new Float64Array(vertexCount)];
  const [from, to] = [new Int32Array(graph.edgeCount), new Int32Array(graph.edgeCount)];
  const weights = new Float64Array(graph.edgeCount);
  let count = 0;
  let fixedWeight = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let slot = start[vertex]; slot < end[vertex]; slot++) {
      if (neighbors[slot] < vertex) continue;
      (graph.from[edges[slot]] === vertex ? outwards : inwards)[neighbors[slot]] += graph.weight(edges[slot]);
    }
    for (let slot = start[vertex]; slot < end[vertex]; slot++) {
      const other = neighbors[slot];
      const net = outwards[other] - inwards[other];
      fixedWeight += Math.min(outwards[other], inwards[other]);
      outwards[other] = inwards[other] = 0;
      if (net === 0) continue;
      from[count] = net > 0 ? vertex : other;
      to[count] = net > 0 ? other : vertex;
      weights[count++] = Math.abs(net);
    }
  }
  const parts = { from: from.subarray(0, count), to: to.subarray(0, count), weights: weights.subarray(0, count) };
  return { kernel: new CompactGraph({ vertexCount, ...parts }), fixedWeight, expand: (order) => order };
}

/** Drops the edges and vertices that are on no cycle. */
function keepStrongComponents(graph: CompactGraph): Reduction {
  const components = strongComponents(graph.vertexCount, graph.forward);
  const { count, componentOf } = components;
  const groups = groupBy(componentOf, count);
  const kept = indicesWhere(graph.vertexCount, (vertex) => groups.size(componentOf[vertex]) > 1);
  const numberOf = positionsIn(kept, graph.vertexCount);
  return {
    kernel: edgeSubgraph(graph, innerEdges(graph, components), numberOf, kept.length),
    fixedWeight: 0,
    expand(order) {
      const all = indices(graph.vertexCount);
      kept.forEach((vertex, at) => (all[vertex] = kept[order[at]]));
      return groupBy(componentOf, count, all).members;
    },
  };
}

/**
 * A vertex with one edge in, which weighs as much as all its edges out, loses nothing by standing right after that
 * edge's tail, so the two become one. `mirrored` does the same for one edge out. No two edges join the same vertices.
 */
function contract(original: CompactGraph, mirrored: boolean): Reduction {
  const graph = mirrored ? original.reversed() : original;
  const { vertexCount, edgeCount, from, to } = graph;
  const ins = new Int32Array(vertexCount);
  const surplusIn = new Float64Array(vertexCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    ins[to[edge]]++;
    surplusIn[to[edge]] += graph.weight(edge);
    surplusIn[from[edge]] -= graph.weight(edge);
  }
  // A vertex takes part either as a leader or as a follower, so that no contraction changes the grounds for another.
  const leaderOf = indices(vertexCount);
  const isLeader = new Uint8Array(vertexCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const [tail, head] = [from[edge], to[edge]];
    if (ins[head] !== 1 || surplusIn[head] < 0 || isLeader[head] || leaderOf[tail] !== tail) continue;
    leaderOf[head] = tail;
    isLeader[tail] = 1;
  }
  const leaders = indicesWhere(vertexCount, (vertex) => leaderOf[vertex] === vertex);
  const numberOf = gather(positionsIn(leaders, vertexCount), leaderOf);
  const between = indicesWhere(edgeCount, (edge) => numberOf[from[edge]] !== numberOf[to[edge]]);
  return {
    kernel: edgeSubgraph(original, between, numberOf, leaders.length),
    fixedWeight: 0,
    expand(order) {
      const isFollower = Int32Array.from(leaderOf, (leader, vertex) => Number((leader !== vertex) !== mirrored));
      const placeOf = gather(positionsIn(order, order.length), numberOf);
      return groupBy(placeOf, order.length, groupBy(isFollower, 2).members).members;
    },
  };
}
