import type { GraphDocument } from '../../document/document';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import { declareAll } from '../../formats/digraph/edit-declarations';
import { replaceNames } from '../../formats/digraph/edit-names';
import { keepingColumns } from '../../formats/digraph/edit-settings';
import type { Fix } from './diagnostic';

export function changeNameFix(document: GraphDocument, spans: () => Span[], name: string, where: string): Fix {
  return {
    title: `Change to ${shownName(name)}${where}`,
    edits: () => keepingColumns(document, replaceNames(document, spans(), name)),
  };
}

export function declareAllFix(document: GraphDocument): Fix {
  return { title: 'Declare all vertices', isLong: true, edits: () => declareAll(document) };
}
