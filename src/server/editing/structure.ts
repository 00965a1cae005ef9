import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { folds } from '../../features/folding';
import { stageHints } from '../../features/inlay-hints';
import { outline, type OutlineEntry } from '../../features/outline';
import type { ServerContext } from '../context';
import { editable, readable } from './documents';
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
    const live = readable(context, uri)?.live;
    if (!live) return null;
    const symbols = outline(live).map((entry) => {
      const range = live.text.rangeOf(entry);
      const detail = entry.detail && toLabel(entry.detail);
      return { name: toLabel(entry.name), detail, kind: KINDS[entry.kind], range, selectionRange: range };
    });
    if (context.clientCapabilities().textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
    return symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  });

  connection.onFoldingRanges(({ textDocument }) => {
    const live = editable(context, textDocument.uri)?.live;
    return live ? folds(live) : null;
  });

  connection.languages.inlayHint.on(({ textDocument: { uri }, range }) => {
    const live = context.settingsOf(uri).inlayHints.stages ? readable(context, uri)?.live : undefined;
    if (!live) return null;
    const span = { start: live.text.offsetAt(range.start), end: live.text.offsetAt(range.end) };
    return stageHints(live, span).map(({ offset, label }) => ({
      position: live.text.positionAt(offset),
      label,
      paddingLeft: true,
    }));
  });

  context.onDidChangeSettings(() => {
    if (!context.clientCapabilities().workspace?.inlayHint?.refreshSupport) return;
    connection.languages.inlayHint.refresh().catch((error) => connection.console.warn(String(error)));
  });
}
