import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { joinedIfMany, type Edit } from '../../features/edits/edit';
import type { OpenDocument, ServerContext } from '../context';

/** A document to navigate in. DOT files are left to the extensions that are made for them. */
export function readable({ documents }: ServerContext, uri: string): OpenDocument | undefined {
  const document = documents.get(uri);
  return document && !/\.(?:dot|gv)$/i.test(document.fileName) ? document : undefined;
}

/** A document whose text is in the `.digraph` language, which is the only one that edits are written in. */
export function editable(context: ServerContext, uri: string): OpenDocument | undefined {
  const document = readable(context, uri);
  return document?.model.format === 'digraph' ? document : undefined;
}

export function toTextEdits({ model }: OpenDocument, edits: readonly Edit[]): TextEdit[] {
  return joinedIfMany(model, edits).map((edit) => ({ range: model.text.rangeOf(edit), newText: edit.text }));
}

/** With the version where the client takes one, so that it refuses the edit once the text has changed. */
export function toWorkspaceEdit(
  context: ServerContext,
  document: OpenDocument,
  changes: readonly Edit[],
): WorkspaceEdit {
  const { uri, version } = document;
  const edits = toTextEdits(document, changes);
  return context.clientCapabilities().workspace?.workspaceEdit?.documentChanges
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}
