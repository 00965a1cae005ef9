import { SymbolKind, type SymbolInformation } from 'vscode-languageserver';
import type { GraphDocument } from '../../document/document';
import { findVertices } from '../../features/workspace-symbols';
import type { ServerContext } from '../context';
import { nextTurn } from '../next-turn';
import { ownDocument } from './documents';
import { toLabel } from './labels';
import { SavedFiles } from './saved-files';

const MAX_SYMBOLS = 200;

export function registerWorkspaceSymbols(context: ServerContext): void {
  const { connection, documents } = context;
  const savedFiles = new SavedFiles(context);

  connection.onWorkspaceSymbol(async ({ query }, token): Promise<SymbolInformation[]> => {
    const found: { symbol: SymbolInformation; grade: number }[] = [];
    const search = (uri: string, model: GraphDocument): void => {
      for (const vertex of findVertices(model, query, MAX_SYMBOLS)) {
        const location = { uri, range: model.text.rangeOf(vertex) };
        found.push({
          symbol: { name: toLabel(vertex.name), kind: SymbolKind.Variable, location },
          grade: vertex.grade,
        });
      }
    };

    const open = new Set<string>();
    for (const { uri } of documents.all()) {
      open.add(uri);
      const model = ownDocument(context, uri)?.model;
      if (model) search(uri, model);
    }
    for (const [uri, { model }] of await savedFiles.all()) {
      if (token.isCancellationRequested) break;
      if (!open.has(uri)) search(uri, model);
      await nextTurn();
    }
    return found
      .sort((a, b) => a.grade - b.grade)
      .slice(0, MAX_SYMBOLS)
      .map(({ symbol }) => symbol);
  });
}
