import type { GraphDocument } from '../document/document';
import type { Span } from '../text/span';
import { printable, shownName } from '../text/wording';
import { attempt, type Outcome } from './edits/edit';
import { editorOf, renameId, renameVertex } from './edits/operations';
import { mentionAt, vertexNamed } from './mentions';

export const EMPTY_NAME = { refusal: 'A name cannot be empty.' };

/** The name or id at the cursor, as it is offered for editing: without quotes, unless it would not read back so. */
export function prepareRename(document: GraphDocument, offset: number): (Span & { placeholder: string }) | undefined {
  const mention = mentionAt(document, offset);
  const editor = editorOf(document);
  if (!mention || !editor) return undefined;
  const name = editor.ids?.of(document)[mention.vertex] ?? document.name(mention.vertex);
  const readsBack = editor.unquote(name.trim()) === name && printable(name) === name;
  const placeholder = readsBack ? name : editor.spell(name, true);
  return { start: mention.start, end: mention.end, placeholder };
}

/** Renames what stands at the cursor to what a person typed, with or without quotes. Comments and labels stay. */
export function renameAt(document: GraphDocument, offset: number, typed: string): Outcome {
  const vertex = mentionAt(document, offset)?.vertex;
  const editor = editorOf(document);
  if (vertex === undefined || !editor) return { refusal: 'Put the cursor on a vertex.' };
  const name = editor.unquote(typed.trim());
  const ids = editor.ids?.of(document);
  if (!ids || name === '') return rename(document, vertex, name);
  if (ids.includes(name) && ids[vertex] !== name) return wouldMerge(ids[vertex], name);
  return attempt(() => ({ edits: renameId(document, vertex, name) }));
}

/** Gives a vertex a name that no other has. */
export function rename(document: GraphDocument, vertex: number, name: string): Outcome {
  if (name === '') return EMPTY_NAME;
  if ((vertexNamed(document, name) ?? vertex) !== vertex) return wouldMerge(document.name(vertex), name);
  return attempt(() => ({ edits: renameVertex(document, vertex, name) }));
}

function wouldMerge(old: string, name: string): Outcome {
  return {
    refusal: `${shownName(name)} is already a vertex, so this would merge ${shownName(old)} into it. Choose another name.`,
  };
}
