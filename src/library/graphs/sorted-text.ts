import { indices, positionsIn } from '../../core/indices';
import { compareNaturally } from '../../core/natural-order';
import { quoteName } from '../../formats/digraph/quote';
import type { Snapshot } from '../snapshot';

/** A graph as `.digraph` text that does not depend on the order in which it was built. */
export function sortedText<V>({ graph, parts, name }: Snapshot<V, unknown>): string {
  const { vertexCount, edgeCount, from, to, directed } = graph;
  const vertices = Array.from(indices(vertexCount));
  const names = vertices.map(name);
  const { compare, dependenciesFirst, defaultWeight = 1 } = parts.options;
  vertices.sort((a, b) => compare?.(parts.vertices[a], parts.vertices[b]) || compareNaturally(names[a], names[b]));
  const rankOf = positionsIn(vertices, vertexCount);
  const written = vertices.map((vertex) => quoteName(names[vertex]));

  const rows: { tail: number; head: number; weight?: number }[] = [];
  const hasEdge = new Uint8Array(vertexCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const [a, b] = [rankOf[from[edge]], rankOf[to[edge]]];
    const [tail, head] = directed || a < b ? [a, b] : [b, a];
    rows.push({ tail, head, weight: parts.hasWeight(edge) || defaultWeight !== 1 ? graph.weight(edge) : undefined });
    hasEdge[a] = hasEdge[b] = 1;
  }
  hasEdge.forEach((has, tail) => has || rows.push({ tail, head: -1 }));
  rows.sort((a, b) => a.tail - b.tail || a.head - b.head || (a.weight ?? -Infinity) - (b.weight ?? -Infinity));
  const lines = rows.map(({ tail, head, weight }) =>
    head < 0
      ? written[tail]
      : `${written[tail]} ${directed ? '->' : '--'} ${written[head]}${weight === undefined ? '' : ` : ${weight}`}`,
  );
  if (dependenciesFirst) lines.unshift('arrows: depends-on');
  if (!directed && edgeCount === 0) lines.unshift('edges: undirected');
  return lines.join('\n');
}
