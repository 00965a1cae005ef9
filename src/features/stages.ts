import { buildRows } from '../core/rows';
import { strongComponents } from '../core/strong-components';
import type { LiveDocument } from '../language/live/live-document';

/**
 * Gives the stage of each vertex of a directed graph, from 1, as the topological order counts them: the vertices of a
 * strong component share one. `within` must hold all that comes before the vertices that are asked about. O(V + E).
 */
export function stagesOf(document: LiveDocument, within?: Int32Array): (vertex: number) => number {
  const { graph } = document.index;
  const onward = document.settings.dependsOn ? graph.backward : graph.forward;
  const { count, componentOf } = strongComponents(graph.vertexCount, onward, within);
  const members = within ?? componentOf.map((_, vertex) => vertex);
  const inOrder = buildRows(
    count,
    within ? within.map((vertex) => componentOf[vertex]) : componentOf,
    members,
  ).neighbors;
  const { start, end, neighbors } = onward;
  const depth = new Int32Array(count);
  for (let index = 0; index < inOrder.length; index++) {
    const vertex = inOrder[index];
    const own = componentOf[vertex];
    for (let slot = start[vertex]; slot < end[vertex]; slot++) {
      const next = componentOf[neighbors[slot]];
      if (next > own && depth[next] <= depth[own]) depth[next] = depth[own] + 1;
    }
  }
  return (vertex) => depth[componentOf[vertex]] + 1;
}
