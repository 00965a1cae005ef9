import type { GraphDocument } from '../document/document';
import { parseLine } from '../formats/digraph/parse-line';
import type { Span } from '../text/span';
import { quoted, printable, shownName } from '../text/wording';
import type { Outcome } from './edits/edit';
import { replaceNames } from './edits/names';
import { keepingColumns } from './edits/settings';
import { mentionAt, mentionsOf, vertexNamed } from './mentions';

/** The name at the cursor, as it is offered for editing: without quotes, unless it would not read back so. */
export function prepareRename(document: GraphDocument, offset: number): (Span & { placeholder: string }) | undefined {
  const mention = mentionAt(document, offset);
  if (!mention) return undefined;
  const name = document.name(mention.vertex);
  const readsBack = typedName(name) === name && printable(name) === name;
  return { start: mention.start, end: mention.end, placeholder: readsBack ? name : quoted(name) };
}

/** Renames the vertex at the cursor to what a person typed, with or without quotes. */
export function renameAt(document: GraphDocument, offset: number, typed: string): Outcome {
  const mention = mentionAt(document, offset);
  return mention ? rename(document, mention.vertex, typedName(typed)) : { refusal: 'Put the cursor on a vertex.' };
}

/** Gives a vertex a name that no other has. Comments, labels and broken lines stay as they are. */
export function rename(document: GraphDocument, vertex: number, name: string): Outcome {
  if (name === '') return { refusal: 'A name cannot be empty.' };
  if ((vertexNamed(document, name) ?? vertex) !== vertex) {
    const old = shownName(document.name(vertex));
    return {
      refusal: `${shownName(name)} is already a vertex, so this would merge ${old} into it. Choose another name.`,
    };
  }
  return { edits: keepingColumns(document, replaceNames(document, mentionsOf(document, vertex), name)) };
}

function typedName(typed: string): string {
  const text = typed.trim();
  if (text === '""') return '';
  const { statement } = parseLine(text);
  const name = statement.kind === 'vertex' ? statement.name : undefined;
  return name?.quoted && name.end === text.length ? name.text : text;
}
