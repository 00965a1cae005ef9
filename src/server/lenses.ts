import { CodeLensRefreshRequest, type CodeLens, type Command } from 'vscode-languageserver';
import { edgesOf, lenses, type Lens } from '../features/lenses';
import { SHOW_EDGES_COMMAND, VERTEX_EDGES, type VertexEdgesParams, type VertexEdgesResult } from '../protocol/server';
import type { Position } from '../text/text-buffer';
import type { ServerContext } from './context';

const MAX_LISTED_EDGES = 2_000;

const FILE_COMMANDS = {
  statistics: 'edgewise.showStatistics',
  cycles: 'edgewise.showCycles',
  order: 'edgewise.showTopologicalOrder',
  preview: 'edgewise.openPreviewToSide',
  limit: 'edgewise.showDegrees',
} as const;

export function registerLenses(context: ServerContext): void {
  const { connection, documents } = context;

  connection.onCodeLens(({ textDocument: { uri } }): CodeLens[] => {
    const document = documents.get(uri);
    const { enabled, limit } = context.settingsOf(uri).codeLens;
    if (!enabled || !document?.checked) return [];
    return lenses(document.model, limit).map((lens) => {
      const range = document.model.text.rangeOf(lens);
      return { range, command: commandOf(lens, uri, range.start) };
    });
  });

  connection.onRequest(VERTEX_EDGES, ({ uri, vertex }: VertexEdgesParams): VertexEdgesResult => {
    const model = documents.get(uri)?.model;
    if (!model) return { ranges: [], total: 0 };
    const { spans, total } = edgesOf(model, vertex, MAX_LISTED_EDGES);
    return { ranges: spans.map((span) => model.text.rangeOf(span)), total };
  });

  context.onDidChangeSettings(() => {
    if (!context.clientCapabilities().workspace?.codeLens?.refreshSupport) return;
    connection.sendRequest(CodeLensRefreshRequest.type).catch((error) => connection.console.warn(String(error)));
  });
}

function commandOf({ title, action }: Lens, uri: string, position: Position): Command {
  return action.kind === 'edges'
    ? { title, command: SHOW_EDGES_COMMAND, arguments: [uri, action.vertex, position] }
    : { title, command: FILE_COMMANDS[action.kind], arguments: [uri] };
}
