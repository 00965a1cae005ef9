import { CompactGraph } from '../core/compact-graph';
import { gather, indicesWhere } from '../core/indices';
import { pairKey } from '../core/pair-key';
import type { Progress } from '../core/progress';
import { redundantEdges } from '../core/transitive-reduction';
import type { GraphDocument } from '../document/document';
import { hasDurations, linkKind } from '../document/plan';

/**
 * A row of the edge table for each edge that a longer path implies. In a plan only plain links count: one with a wait,
 * or of another type than finish-to-start, says more than an order, and may imply less.
 */
export function redundantRows(document: GraphDocument, progress?: Progress): Int32Array {
  const { graph } = document;
  const options = { keepParallel: true, progress };
  if (!hasDurations(document)) return redundantEdges(graph, options).map((edge) => document.edgeRow(edge));

  const isTimed = (edge: number): boolean =>
    (document.hasWeight(edge) && graph.weight(edge) !== 0) || linkKind(document.edgeAttributes(edge).get('link')) !== 0;
  const timed = indicesWhere(graph.edgeCount, isTimed);
  const timedPairs = new Set(Array.from(timed, (edge) => pairKey(graph.from[edge], graph.to[edge])));
  // The copies of an edge are removed together, so a plain link beside a timed one stays too.
  const plain = indicesWhere(graph.edgeCount, (edge) => !timedPairs.has(pairKey(graph.from[edge], graph.to[edge])));
  const [from, to] = [gather(graph.from, plain), gather(graph.to, plain)];
  const links = new CompactGraph({ vertexCount: graph.vertexCount, from, to });
  return redundantEdges(links, options).map((edge) => document.edgeRow(plain[edge]));
}
