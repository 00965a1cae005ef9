import type { GraphDocument } from '../document/document';
import { homeOf, mentionAt, mentionsOf, type Mention } from './mentions';

const MAX_REFERENCES = 10_000;

/** The declaration of the vertex at the cursor, or else its first mention. */
export function definition(document: GraphDocument, offset: number): Mention | undefined {
  const mention = mentionAt(document, offset);
  return mention && homeOf(document, mention.vertex);
}

/** The first places that name the vertex at the cursor, and how many there are in all. */
export function references(
  document: GraphDocument,
  offset: number,
  withDeclarations: boolean,
): { mentions: Mention[]; total: number } {
  const vertex = mentionAt(document, offset)?.vertex;
  if (vertex === undefined) return { mentions: [], total: 0 };
  const { mentionCounts, declarationCounts } = document.index;
  return {
    mentions: mentionsOf(document, vertex, MAX_REFERENCES).filter(({ declares }) => withDeclarations || !declares),
    total: mentionCounts[vertex] - (withDeclarations ? 0 : declarationCounts[vertex]),
  };
}
