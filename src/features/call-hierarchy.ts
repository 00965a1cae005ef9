import type { GraphDocument } from '../document/document';
import type { Span } from '../text/span';

const MAX_NEIGHBOURS = 500;
const MAX_EDGES_EACH = 20;

export interface Neighbour {
  readonly vertex: number;
  /** Its declaration, or else its first mention. */
  readonly home: Span;
  /** The edges that join it to the vertex that was asked about. */
  readonly edges: Span[];
}

/** One level of the tree: the first neighbours in the order of the text, and how many more there are. */
export function neighbours(
  document: GraphDocument,
  vertex: number,
  way: 'upstream' | 'downstream',
): { listed: Neighbour[]; omitted: number } {
  const { edges, mentions, names } = document.tables;
  const [near, far] = way === 'downstream' ? [edges.from, edges.to] : [edges.to, edges.from];
  const bothWays = !document.settings.directed;
  const definitions = mentions.definitions(names.count);
  const listed = new Map<number, Neighbour>();
  const omitted = new Set<number>();
  for (let row = 0; row < edges.count; row++) {
    const other = near[row] === vertex ? far[row] : bothWays && far[row] === vertex ? near[row] : -1;
    if (other < 0) continue;
    if (!listed.has(other) && listed.size < MAX_NEIGHBOURS) {
      listed.set(other, { vertex: other, home: mentions.span(definitions[other]), edges: [] });
    }
    const spans = listed.get(other)?.edges;
    if (!spans) omitted.add(other);
    else if (spans.length < MAX_EDGES_EACH) spans.push(edges.span(row));
  }
  return { listed: [...listed.values()], omitted: omitted.size };
}
