import type { LiveDocument } from '../language/live/live-document';
import type { Span } from '../language/problem';
import { bestMatches } from './name-search';

export interface FoundVertex extends Span {
  readonly name: string;
  /** Lower is better. */
  readonly grade: number;
}

/** The vertices of one document that fit a query best, each at its declaration or else its first mention. */
export function findVertices(document: LiveDocument, query: string, limit: number): FoundVertex[] {
  const { mentions, names } = document.tables;
  const nameOf = document.displayNames();
  const matches = bestMatches(document, query, limit, { labelOf: document.reading.opaqueNames ? nameOf : undefined });
  if (matches.length === 0) return [];
  const homes = mentions.homes(names.count);
  return matches.map(({ vertex, grade }) => ({ ...mentions.span(homes[vertex]), name: nameOf(vertex), grade }));
}
