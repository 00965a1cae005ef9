import type { Scene } from './scene';

/** The search takes quadratic time, and in a larger picture nobody follows one edge from redraw to redraw. */
const MAX_EDGES = 1500;

/**
 * The edges that close a cycle when the scene's edges are added in turn. If these are the ones that
 * run against the flow, a cycle that was just typed leaves the rest of the picture as it was.
 */
export function closingEdges({ nodes, edges }: Scene): Set<number> {
  const closing = new Set<number>();
  if (edges.length > MAX_EDGES) return closing;
  const heads = nodes.map((): number[] => []);
  const reaches = (start: number, goal: number): boolean => {
    const reached = new Set([start]);
    for (const node of reached) for (const head of heads[node]) reached.add(head);
    return reached.has(goal);
  };
  for (const [index, { from, to }] of edges.entries()) {
    if (from === to) continue;
    if (reaches(to, from)) closing.add(index);
    else heads[from].push(to);
  }
  return closing;
}
