import { DocumentHighlightKind, type TextDocumentPositionParams } from 'vscode-languageserver';
import type { GraphDocument } from '../../document/document';
import { highlights } from '../../features/highlights';
import { hover } from '../../features/hover';
import { definition, references } from '../../features/references';
import { formatCount } from '../../text/wording';
import type { ServerContext } from '../context';
import { readable } from './documents';
import { tell } from './messages';

/** What answers for the name at the cursor. */
export function registerNavigation(context: ServerContext): void {
  const { connection } = context;
  const atCursor =
    <Params extends TextDocumentPositionParams, Result>(
      answer: (model: GraphDocument, offset: number, params: Params) => Result | undefined,
    ) =>
    (params: Params): Result | null => {
      const model = readable(context, params.textDocument.uri)?.model;
      return (model && answer(model, model.text.offsetAt(params.position), params)) ?? null;
    };

  connection.onHover(
    atCursor((model, offset) => {
      const kind = context.clientCapabilities().textDocument?.hover?.contentFormat?.[0] ?? 'plaintext';
      const found = hover(model, offset, kind);
      return found && { range: model.text.rangeOf(found), contents: { kind, value: found.text } };
    }),
  );

  connection.onDefinition(
    atCursor((model, offset, { textDocument: { uri } }) => {
      const home = definition(model, offset);
      return home && { uri, range: model.text.rangeOf(home) };
    }),
  );

  connection.onReferences(
    atCursor((model, offset, { textDocument: { uri }, context: { includeDeclaration } }) => {
      const { mentions, total } = references(model, offset, includeDeclaration);
      if (mentions.length < total) {
        tell(context, `Listing the first ${formatCount(mentions.length)} of ${formatCount(total)} references.`);
      }
      return mentions.map((mention) => ({ uri, range: model.text.rangeOf(mention) }));
    }),
  );

  connection.onDocumentHighlight(
    atCursor((model, offset) =>
      highlights(model, offset).map((mention) => ({
        range: model.text.rangeOf(mention),
        kind: mention.declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
}
