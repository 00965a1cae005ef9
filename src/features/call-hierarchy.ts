import type { LiveDocument } from '../language/live/live-document';
import type { Span } from '../language/problem';

const MOST_NEIGHBOURS = 500;
const MOST_EDGES_EACH = 20;

export interface Neighbour {
  readonly vertex: number;
  /** Its declaration, or else its first mention. */
  readonly home: Span;
  /** The edges that join it to the vertex that was asked about. */
  readonly edges: Span[];
}

/** One level of the tree: the first neighbours in the order of the text, and how many more there are. */
export function neighbours(
  document: LiveDocument,
  vertex: number,
  way: 'upstream' | 'downstream',
): { listed: Neighbour[]; omitted: number } {
  const { edges, mentions, names } = document.tables;
  const [near, far] = way === 'downstream' ? [edges.from, edges.to] : [edges.to, edges.from];
  const bothWays = !document.settings.directed;
  const homes = mentions.homes(names.count);
  const listed = new Map<number, Neighbour>();
  const omitted = new Set<number>();
  for (let row = 0; row < edges.count; row++) {
    const other = near[row] === vertex ? far[row] : bothWays && far[row] === vertex ? near[row] : -1;
    if (other < 0) continue;
    if (!listed.has(other) && listed.size < MOST_NEIGHBOURS) {
      listed.set(other, { vertex: other, home: mentions.span(homes[other]), edges: [] });
    }
    const spans = listed.get(other)?.edges;
    if (!spans) omitted.add(other);
    else if (spans.length < MOST_EDGES_EACH) spans.push(edges.span(row));
  }
  return { listed: [...listed.values()], omitted: omitted.size };
}
