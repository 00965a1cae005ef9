import type { LiveDocument } from '../language/live/live-document';
import type { Span } from '../language/problem';
import { bestVertices, FIT, fitTo } from './name-search';

export interface FoundVertex extends Span {
  readonly name: string;
  readonly fit: number;
}

/** The vertices of one document that fit a query best, each at its declaration or else its first mention. */
export function findVertices(document: LiveDocument, query: string, limit: number): FoundVertex[] {
  const { mentions, names } = document.tables;
  const nameOf = document.displayNames();
  const fitOf = fitTo(query);
  const { vertices } = bestVertices(document, limit, (vertex) => {
    const fit = fitOf(nameOf(vertex));
    return fit === FIT.none ? undefined : fit;
  });
  if (vertices.length === 0) return [];
  const homes = mentions.homes(names.count);
  return vertices.map((vertex) => ({
    ...mentions.span(homes[vertex]),
    name: nameOf(vertex),
    fit: fitOf(nameOf(vertex)),
  }));
}
