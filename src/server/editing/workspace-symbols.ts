import { SymbolKind, type SymbolInformation } from 'vscode-languageserver';
import { findVertices } from '../../features/workspace-symbols';
import type { ServerContext } from '../context';
import { readable } from './documents';
import { toLabel } from './labels';

const MOST_SYMBOLS = 200;

export function registerWorkspaceSymbols(context: ServerContext): void {
  context.connection.onWorkspaceSymbol(({ query }): SymbolInformation[] =>
    [...context.documents.all()]
      .filter(({ uri }) => readable(context, uri))
      .flatMap(({ uri, live }) =>
        findVertices(live, query, MOST_SYMBOLS).map((found) => ({ ...found, uri, range: live.text.rangeOf(found) })),
      )
      .sort((a, b) => a.grade - b.grade)
      .slice(0, MOST_SYMBOLS)
      .map(({ name, uri, range }) => ({ name: toLabel(name), kind: SymbolKind.Variable, location: { uri, range } })),
  );
}
