import { DocumentHighlightKind, type TextDocumentPositionParams } from 'vscode-languageserver';
import { highlights } from '../../features/highlights';
import { hover } from '../../features/hover';
import { definition, references } from '../../features/references';
import type { LiveDocument } from '../../language/live/live-document';
import { formatCount } from '../../language/wording';
import type { ServerContext } from '../context';
import { readable } from './documents';
import { tell } from './messages';

/** What answers for the name at the cursor. */
export function registerNavigation(context: ServerContext): void {
  const { connection } = context;
  const atCursor =
    <Params extends TextDocumentPositionParams, Result>(
      answer: (live: LiveDocument, offset: number, params: Params) => Result | undefined,
    ) =>
    (params: Params): Result | null => {
      const live = readable(context, params.textDocument.uri)?.live;
      return (live && answer(live, live.text.offsetAt(params.position), params)) ?? null;
    };

  connection.onHover(
    atCursor((live, offset) => {
      const kind = context.clientCapabilities().textDocument?.hover?.contentFormat?.[0] ?? 'plaintext';
      const found = hover(live, offset, kind);
      return found && { range: live.text.rangeOf(found), contents: { kind, value: found.text } };
    }),
  );

  connection.onDefinition(
    atCursor((live, offset, { textDocument: { uri } }) => {
      const home = definition(live, offset);
      return home && { uri, range: live.text.rangeOf(home) };
    }),
  );

  connection.onReferences(
    atCursor((live, offset, { textDocument: { uri }, context: { includeDeclaration } }) => {
      const { mentions, total } = references(live, offset, includeDeclaration);
      if (mentions.length < total) {
        tell(context, `Listing the first ${formatCount(mentions.length)} of ${formatCount(total)} references.`);
      }
      return mentions.map((mention) => ({ uri, range: live.text.rangeOf(mention) }));
    }),
  );

  connection.onDocumentHighlight(
    atCursor((live, offset) =>
      highlights(live, offset).map((mention) => ({
        range: live.text.rangeOf(mention),
        kind: mention.declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
}
