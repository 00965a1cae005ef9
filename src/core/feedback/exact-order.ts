import type { CompactGraph } from '../compact-graph';

/**
 * Returns an order of a small graph in which the edges that lead backwards weigh the least. Ties keep low vertices
 * early. It finds the best order of every subset from those of the smaller ones, in O(2ⁿ·n).
 */
export function exactOrder(graph: CompactGraph): Int32Array {
  const size = graph.vertexCount;
  // The weight from a vertex into a subset is looked up in two halves, which keeps the tables small.
  const lowBits = size >> 1;
  const intoLow = weightsIntoSubsets(graph, 0, lowBits);
  const intoHigh = weightsIntoSubsets(graph, lowBits, size - lowBits);
  const cost = new Float64Array(1 << size).fill(Infinity, 1);
  const lastOf = new Uint8Array(1 << size);
  for (let subset = 1; subset < cost.length; subset++) {
    const low = (subset & ((1 << lowBits) - 1)) * size;
    const high = (subset >> lowBits) * size;
    for (let rest = subset; rest !== 0;) {
      const last = 31 - Math.clz32(rest);
      rest ^= 1 << last;
      const total = cost[subset ^ (1 << last)] + intoLow[low + last] + intoHigh[high + last];
      if (total >= cost[subset]) continue;
      cost[subset] = total;
      lastOf[subset] = last;
    }
  }
  const order = new Int32Array(size);
  for (let at = size - 1, subset = cost.length - 1; at >= 0; subset ^= 1 << order[at--]) order[at] = lastOf[subset];
  return order;
}

/** For each subset of the `count` vertices from `first` on, the weight from each vertex of the graph into it. */
function weightsIntoSubsets(graph: CompactGraph, first: number, count: number): Float64Array {
  const size = graph.vertexCount;
  const table = new Float64Array(size << count);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const bit = graph.to[edge] - first;
    if (bit >= 0 && bit < count) table[(size << bit) + graph.from[edge]] += graph.weight(edge);
  }
  for (let subset = 1; subset < 1 << count; subset++) {
    const lowest = subset & -subset;
    for (let vertex = 0; vertex < size; vertex++) {
      table[subset * size + vertex] = table[lowest * size + vertex] + table[(subset ^ lowest) * size + vertex];
    }
  }
  return table;
}
