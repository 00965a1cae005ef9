import type { GraphDocument } from '../../document/document';
import type { Outcome } from '../../features/edits/edit';
import { addEdge, addVertex, removeEdge, removeVertex, renameVertex } from '../../features/picture-edits';
import type { PictureEditParams, PictureEditResult } from '../../protocol/picture-edits';
import type { ServerContext } from '../context';
import { editable, toTextEdits } from './documents';

const REQUESTS: Record<string, (model: GraphDocument, from: string, to: string, offset?: number) => Outcome> = {
  'edgewise/addEdge': addEdge,
  'edgewise/removeEdge': removeEdge,
  'edgewise/renameVertex': renameVertex,
  'edgewise/addVertex': addVertex,
  'edgewise/removeVertex': removeVertex,
};

export function registerPictureEdits(context: ServerContext): void {
  for (const [method, change] of Object.entries(REQUESTS)) {
    context.connection.onRequest(method, ({ uri, version, from, to, offset }: PictureEditParams): PictureEditResult => {
      const document = editable(context, uri);
      if (!document) return { refusal: 'Only an open .digraph file can be edited from its picture.' };
      if (document.version !== version)
        return { refusal: 'The text has changed since this picture was drawn. Try again.' };
      const outcome = change(document.model, from, to ?? from, offset ?? undefined);
      return 'edits' in outcome ? { edits: toTextEdits(document, outcome.edits), warning: outcome.warning } : outcome;
    });
  }
}
