import { breadthFirst } from '../core/breadth-first';
import { CompactGraph } from '../core/compact-graph';
import { strongComponents } from '../core/strong-components';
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
  const vertexCount = nodes.length;
  const [from, to] = [Int32Array.from(edges, (edge) => edge.from), Int32Array.from(edges, (edge) => edge.to)];
  const { componentOf } = strongComponents(vertexCount, new CompactGraph({ vertexCount, from, to }).forward);
  edges.forEach(({ from: tail, to: head }, index) => {
    if (tail === head || componentOf[tail] !== componentOf[head]) return;
    const earlier = new CompactGraph({ vertexCount, from: from.subarray(0, index), to: to.subarray(0, index) });
    if (breadthFirst(earlier, { roots: [head] }).depth[tail] < 0) return;
    closing.add(index);
    // As a loop it leads nowhere in later searches.
    to[index] = tail;
  });
  return closing;
}
