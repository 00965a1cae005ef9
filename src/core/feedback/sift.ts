import type { CompactGraph } from '../compact-graph';
import { positionsIn } from '../indices';

/** Large graphs get fewer passes, as the first few bring most of the gain. */
const MAX_PASSES = 30;
const SLOTS_IN_ALL_PASSES = 6_000_000;

/**
 * Returns `order` improved by moving one vertex at a time to wherever the least weight of its edges leads backwards.
 * O(E log V) for each of a bounded number of passes.
 */
export function sifted(graph: CompactGraph, order: Int32Array): Int32Array {
  const passes = Math.min(MAX_PASSES, Math.ceil(SLOTS_IN_ALL_PASSES / (2 * graph.edgeCount)));
  for (let pass = 0; pass < passes; pass++) {
    // A moved vertex takes a fraction between two places, so that no other has to shift.
    const placeOf = Float64Array.from(positionsIn(order, order.length));
    let moved = false;
    for (const vertex of order) moved = moveToBestPlace(graph, vertex, placeOf) || moved;
    if (!moved) break;
    order = Int32Array.from(Array.from(order).sort((a, b) => placeOf[a] - placeOf[b]));
  }
  return order;
}

function moveToBestPlace(graph: CompactGraph, vertex: number, placeOf: Float64Array): boolean {
  const { start, end, neighbors, edges } = graph.undirected().forward;
  const slots: number[] = [];
  for (let slot = start[vertex]; slot < end[vertex]; slot++) slots.push(slot);
  slots.sort((a, b) => placeOf[neighbors[a]] - placeOf[neighbors[b]]);
  const places = slots.map((slot) => placeOf[neighbors[slot]]);

  // Costs are counted from that of standing before every neighbour.
  let cost = 0;
  let costNow = 0;
  let least = 0;
  let best = places[0] - 0.5;
  for (let at = 0; at < slots.length; at++) {
    const edge = edges[slots[at]];
    cost += graph.from[edge] === vertex ? graph.weight(edge) : -graph.weight(edge);
    if (places[at] < placeOf[vertex]) costNow = cost;
    const nextPlace = at + 1 < places.length ? places[at + 1] : places[at] + 1;
    if (cost >= least || nextPlace === places[at]) continue;
    least = cost;
    best = (places[at] + nextPlace) / 2;
  }
  if (least < costNow) placeOf[vertex] = best;
  return least < costNow;
}
