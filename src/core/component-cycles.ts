import type { CompactGraph } from './compact-graph';
import { connectedComponents } from './connected-components';
import { cyclicParts } from './cyclic-parts';
import type { Components } from './strong-components';
import { closedBy, treePath, type Cycle } from './walk';

/**
 * Returns a cycle for each strong component that has one (each connected component, if undirected): a shortest cycle
 * through the component's last edge that is on any, which it ends with. They are in the order of those edges. O(V + E).
 *
 * @example componentCycles(graph).length === 0 // whether the graph is acyclic
 */
export function componentCycles(graph: CompactGraph, parts: Components = cyclicParts(graph)): Cycle[] {
  const { start, end, neighbors, edges } = graph.forward;
  const partOf = parts.componentOf;
  // No two searches share a vertex, so none has to clear these.
  const parentEdge = new Int32Array(graph.vertexCount).fill(-1);
  const queue = new Int32Array(graph.vertexCount);
  return closingEdges(graph, parts).map((closing) => {
    const first = (queue[0] = graph.to[closing]);
    const last = graph.from[closing];
    parentEdge[first] = closing;
    for (let head = 0, tail = 1; parentEdge[last] < 0; head++) {
      const vertex = queue[head];
      for (let slot = start[vertex]; slot < end[vertex]; slot++) {
        const next = neighbors[slot];
        if (parentEdge[next] >= 0 || partOf[next] !== partOf[first] || edges[slot] === closing) continue;
        parentEdge[next] = edges[slot];
        queue[tail++] = next;
      }
    }
    return closedBy(treePath(graph, parentEdge, last, first), closing);
  });
}

function closingEdges(graph: CompactGraph, parts: Components): number[] {
  const { from, to } = graph;
  const partOf = parts.componentOf;
  const { count, componentOf } = graph.directed ? parts : connectedComponents(graph);
  const hasOne = new Uint8Array(count);
  const closing: number[] = [];
  for (let edge = graph.edgeCount - 1; edge >= 0; edge--) {
    if (partOf[from[edge]] !== partOf[to[edge]] || hasOne[componentOf[from[edge]]]) continue;
    hasOne[componentOf[from[edge]]] = 1;
    closing.push(edge);
  }
  return closing.reverse();
}
