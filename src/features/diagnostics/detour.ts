import type { NeighborLists } from '../../core/adjacency';
import type { GraphDocument } from '../../document/document';

/** How many edges the search may follow from each end. */
const SEARCH_BUDGET = 20_000;

/** Whether a path of two or more edges leads from one vertex to another, or undefined if that takes long to tell. */
export function hasDetour({ index: { graph } }: GraphDocument, from: number, to: number): boolean | undefined {
  const { rank } = graph;
  const isBetween = (vertex: number): boolean => rank[from] <= rank[vertex] && rank[vertex] <= rank[to];
  return search(graph.forward, from, to, isBetween) ?? search(graph.backward, to, from, isBetween);
}

function search(
  { start, end, neighbors }: NeighborLists,
  origin: number,
  goal: number,
  isBetween: (vertex: number) => boolean,
): boolean | undefined {
  const reached = new Set([origin]);
  let work = 0;
  for (const vertex of reached) {
    for (let slot = start[vertex]; slot < end[vertex]; slot++) {
      const next = neighbors[slot];
      if (++work > SEARCH_BUDGET) return undefined;
      if (next === goal && vertex !== origin) return true;
      if (next !== goal && isBetween(next)) reached.add(next);
    }
  }
  return false;
}
