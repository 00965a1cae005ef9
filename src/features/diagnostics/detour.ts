import type { DynamicAdjacency } from '../../core/dynamic/dynamic-adjacency';
import { Frontier } from '../../core/dynamic/frontier';
import type { GraphDocument } from '../../document/document';

/** How many edges the search may follow from each end. */
const SEARCH_BUDGET = 20_000;

/** Whether a path of two or more edges leads from one vertex to another, or undefined if that takes long to tell. */
export function hasDetour({ index: { graph } }: GraphDocument, from: number, to: number): boolean | undefined {
  const { rank, vertexCount } = graph;
  const search = (rows: DynamicAdjacency, origin: number, goal: number): boolean | undefined => {
    const frontier = new Frontier(rows);
    frontier.restart(vertexCount, origin);
    frontier.skipOrigins();
    for (const next of rows.row(origin)) if (next !== goal) frontier.addOrigin(next);
    while (frontier.width > 0 && frontier.distance(goal) < 0) {
      if (frontier.work > SEARCH_BUDGET) return undefined;
      frontier.advance(rank, rank[from], rank[to]);
    }
    return frontier.distance(goal) >= 0;
  };
  return search(graph.forward, from, to) ?? search(graph.backward, to, from);
}
