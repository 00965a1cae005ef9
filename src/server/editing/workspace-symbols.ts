import { SymbolKind, type SymbolInformation } from 'vscode-languageserver';
import { findVertices } from '../../features/workspace-symbols';
import type { LiveDocument } from '../../language/live/live-document';
import type { ServerContext } from '../context';
import { nextTurn } from '../next-turn';
import { readable } from './documents';
import { toLabel } from './labels';
import { SavedFiles } from './saved-files';

const MOST_SYMBOLS = 200;

export function registerWorkspaceSymbols(context: ServerContext): void {
  const { connection, documents } = context;
  const savedFiles = new SavedFiles(context);

  connection.onWorkspaceSymbol(async ({ query }, token): Promise<SymbolInformation[]> => {
    const found: { symbol: SymbolInformation; grade: number }[] = [];
    const search = (uri: string, live: LiveDocument): void => {
      for (const vertex of findVertices(live, query, MOST_SYMBOLS)) {
        const location = { uri, range: live.text.rangeOf(vertex) };
        found.push({
          symbol: { name: toLabel(vertex.name), kind: SymbolKind.Variable, location },
          grade: vertex.grade,
        });
      }
    };

    const open = new Set<string>();
    for (const { uri, live } of documents.all()) {
      open.add(uri);
      if (readable(context, uri)) search(uri, live);
    }
    for (const [uri, { live }] of await savedFiles.all()) {
      if (token.isCancellationRequested) break;
      if (!open.has(uri)) search(uri, live);
      await nextTurn();
    }
    return found
      .sort((a, b) => a.grade - b.grade)
      .slice(0, MOST_SYMBOLS)
      .map(({ symbol }) => symbol);
  });
}
