import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { folds } from '../../features/folding';
import { stageHints } from '../../features/inlay-hints';
import { outline, type OutlineEntry } from '../../features/outline';
import type { ServerContext } from '../context';
import { digraphDocument, ownDocument } from './documents';
import { toLabel } from './labels';

const KINDS: Record<OutlineEntry['kind'], SymbolKind> = {
  setting: SymbolKind.Property,
  vertex: SymbolKind.Variable,
  note: SymbolKind.Null,
};

/** What an editor asks for by itself after each edit. */
export function registerStructure(context: ServerContext): void {
  const { connection } = context;

  connection.onDocumentSymbol(({ textDocument: { uri } }): DocumentSymbol[] | SymbolInformation[] | null => {
    const model = ownDocument(context, uri)?.model;
    if (!model) return null;
    const symbols = outline(model).map((entry) => {
      const range = model.text.rangeOf(entry);
      const detail = entry.detail && toLabel(entry.detail);
      return { name: toLabel(entry.name), detail, kind: KINDS[entry.kind], range, selectionRange: range };
    });
    if (context.clientCapabilities().textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
    return symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  });

  connection.onFoldingRanges(({ textDocument }) => {
    const model = digraphDocument(context, textDocument.uri)?.model;
    return model ? folds(model).slice(0, context.clientCapabilities().textDocument?.foldingRange?.rangeLimit) : null;
  });

  connection.languages.inlayHint.on(({ textDocument: { uri }, range }) => {
    const model = context.settingsOf(uri).inlayHints.stages ? ownDocument(context, uri)?.model : undefined;
    if (!model) return null;
    const span = { start: model.text.offsetAt(range.start), end: model.text.offsetAt(range.end) };
    return stageHints(model, span).map(({ offset, label }) => ({
      position: model.text.positionAt(offset),
      label,
      paddingLeft: true,
    }));
  });

  context.onDidChangeSettings(() => {
    if (!context.clientCapabilities().workspace?.inlayHint?.refreshSupport) return;
    connection.languages.inlayHint.refresh().catch((error) => connection.console.warn(String(error)));
  });
}
