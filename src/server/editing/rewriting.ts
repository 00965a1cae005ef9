import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { formatEdits } from '../../features/format-edits';
import { prepareRename, renameAt } from '../../features/rename';
import { withoutLinks } from '../../text/editor-markup';
import type { ServerContext } from '../context';
import { wholeFile } from '../graphs';
import { digraphDocument, editableAt, toTextEdits, toWorkspaceEdit } from './documents';

/** Rename and formatting. */
export function registerRewriting(context: ServerContext): void {
  const { connection } = context;

  connection.onPrepareRename(({ textDocument, position }) => {
    const graph = editableAt(context, textDocument.uri, position)?.graph;
    const found = graph && prepareRename(graph.model, graph.offsetAt(position));
    return found ? { range: graph.rangeOf(found), placeholder: found.placeholder } : null;
  });

  connection.onRenameRequest(({ textDocument, position, newName }) => {
    const open = editableAt(context, textDocument.uri, position);
    if (!open) return null;
    const outcome = renameAt(open.graph.model, open.graph.offsetAt(position), newName);
    if ('edits' in outcome) return toWorkspaceEdit(context, open, outcome.edits);
    return new ResponseError(LSPErrorCodes.RequestFailed, withoutLinks(outcome.refusal));
  });

  connection.onDocumentFormatting(({ textDocument }) => {
    const document = digraphDocument(context, textDocument.uri);
    return document ? toTextEdits(wholeFile(document.model), formatEdits(document.model)) : null;
  });

  connection.onDocumentRangeFormatting(({ textDocument, range: { start, end } }) => {
    const document = digraphDocument(context, textDocument.uri);
    const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
    return document ? toTextEdits(wholeFile(document.model), formatEdits(document.model, start.line, last)) : null;
  });
}
