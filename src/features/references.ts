import type { GraphDocument } from '../document/document';
import { editorOf } from './edits/operations';
import { homeOf, mentionAt, mentionsOf, type Mention } from './mentions';

const MAX_REFERENCES = 10_000;

/** The declaration of the vertex at the cursor, or else its first mention. */
export function definition(document: GraphDocument, offset: number): Mention | undefined {
  const mention = mentionAt(document, offset);
  if (!mention) return undefined;
  return (
    syntaxReferences(document, mention.vertex)?.find(({ declares }) => declares) ?? homeOf(document, mention.vertex)
  );
}

/** The first places that name the vertex at the cursor, and how many there are in all. */
export function references(
  document: GraphDocument,
  offset: number,
  withDeclarations: boolean,
): { mentions: Mention[]; total: number } {
  const vertex = mentionAt(document, offset)?.vertex;
  if (vertex === undefined) return { mentions: [], total: 0 };
  const listed = syntaxReferences(document, vertex)?.filter(({ declares }) => withDeclarations || !declares);
  if (listed) return { mentions: listed.slice(0, MAX_REFERENCES), total: listed.length };
  const { mentionCounts, declarationCounts } = document.index;
  return {
    mentions: mentionsOf(document, vertex, MAX_REFERENCES).filter(({ declares }) => withDeclarations || !declares),
    total: mentionCounts[vertex] - (withDeclarations ? 0 : declarationCounts[vertex]),
  };
}

/** The references in a format whose syntax tells more than the mention table, such as which is the declaration. */
export function syntaxReferences(document: GraphDocument, vertex: number): Mention[] | undefined {
  return editorOf(document)
    ?.referencesTo?.(document, vertex)
    .map((reference) => ({ ...reference, vertex }));
}
