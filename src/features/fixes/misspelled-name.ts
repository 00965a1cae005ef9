import type { LiveDocument } from '../../language/live/live-document';
import type { Span } from '../../language/problem';
import { quoteName } from '../../language/quote';
import { formatCount, shownName } from '../../language/wording';
import { declare, declareAll, undeclaredCount } from '../edits/declarations';
import { insertLines } from '../edits/edit';
import { replaceNames } from '../edits/names';
import { keepingColumns } from '../edits/settings';
import { mentionAt, mentionsOf, vertexNamed } from '../mentions';
import type { Fix, Fixer } from './fix';

export const unknownVertexFixes: Fixer = (document, { start, suggestion }) => {
  const mention = mentionAt(document, start);
  const { declarationCounts, mentionCounts } = document.index;
  if (!mention || !document.settings.declaresVertices || declarationCounts[mention.vertex] > 0) return [];
  const { vertex } = mention;
  const fixes: Fix[] = [];
  if (suggestion !== undefined && vertexNamed(document, suggestion) !== undefined) {
    fixes.push({ ...change(document, () => [mention], suggestion, ''), isPreferred: true });
    const everywhere = ` in all ${formatCount(mentionCounts[vertex])} places`;
    if (mentionCounts[vertex] > 1)
      fixes.push(change(document, () => mentionsOf(document, vertex), suggestion, everywhere));
  }
  fixes.push({ title: `Declare ${shownName(document.name(vertex))}`, edits: () => declare(document, [vertex]) });
  return undeclaredCount(document) > 1 ? [...fixes, declareAllFix(document)] : fixes;
};

export const possibleTypoFixes: Fixer = (document, { start }) => {
  const mention = mentionAt(document, start);
  const meant = mention && !document.settings.declaresVertices ? document.index.typos.get(mention.vertex) : undefined;
  if (!mention || meant === undefined) return [];
  const name = document.name(mention.vertex);
  return [
    { ...change(document, () => [mention], document.name(meant), ''), isPreferred: true },
    {
      // A `vertices` line with this one name would make an error of every other.
      title: `Declare ${shownName(name)} on a line of its own`,
      edits: () => [insertLines(document, document.text.positionAt(start).line + 1, [quoteName(name)])],
    },
    declareAllFix(document),
  ];
};

function change(document: LiveDocument, spans: () => Span[], name: string, where: string): Fix {
  return {
    title: `Change to ${shownName(name)}${where}`,
    edits: () => keepingColumns(document, replaceNames(document, spans(), name)),
  };
}

function declareAllFix(document: LiveDocument): Fix {
  return { title: 'Declare all vertices', isLong: true, edits: () => declareAll(document) };
}
