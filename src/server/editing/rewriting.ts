import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { formatEdits } from '../../features/format-edits';
import { prepareRename, renameAt } from '../../features/rename';
import { withoutLinks } from '../../text/editor-markup';
import type { ServerContext } from '../context';
import { editable, toTextEdits, toWorkspaceEdit } from './documents';

/** Rename and formatting. */
export function registerRewriting(context: ServerContext): void {
  const { connection } = context;

  connection.onPrepareRename(({ textDocument, position }) => {
    const model = editable(context, textDocument.uri)?.model;
    const found = model && prepareRename(model, model.text.offsetAt(position));
    return found ? { range: model.text.rangeOf(found), placeholder: found.placeholder } : null;
  });

  connection.onRenameRequest(({ textDocument, position, newName }) => {
    const document = editable(context, textDocument.uri);
    if (!document) return null;
    const outcome = renameAt(document.model, document.model.text.offsetAt(position), newName);
    if ('edits' in outcome) return toWorkspaceEdit(context, document, outcome.edits);
    return new ResponseError(LSPErrorCodes.RequestFailed, withoutLinks(outcome.refusal));
  });

  connection.onDocumentFormatting(({ textDocument }) => {
    const document = editable(context, textDocument.uri);
    return document ? toTextEdits(document, formatEdits(document.model)) : null;
  });

  connection.onDocumentRangeFormatting(({ textDocument, range: { start, end } }) => {
    const document = editable(context, textDocument.uri);
    const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
    return document ? toTextEdits(document, formatEdits(document.model, start.line, last)) : null;
  });
}
