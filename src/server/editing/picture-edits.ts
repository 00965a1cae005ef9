import type { TextEdit } from 'vscode-languageserver';
import type { Outcome } from '../../features/edits/edit';
import { addEdge, removeEdge, renameVertex } from '../../features/picture-edits';
import type { LiveDocument } from '../../language/live/live-document';
import type { ServerContext } from '../context';
import { editable, toTextEdits } from './documents';

export interface PictureEditParams {
  readonly uri: string;
  /** The version that the picture was drawn from. */
  readonly version: number;
  readonly from: string;
  readonly to: string;
  /** To remove one of several parallel edges: where its span starts. */
  readonly offset?: number;
}

export interface PictureEditResult {
  readonly edits?: TextEdit[];
  readonly warning?: string;
  readonly refusal?: string;
}

const REQUESTS: Record<string, (live: LiveDocument, from: string, to: string, offset?: number) => Outcome> = {
  'edgewise/addEdge': addEdge,
  'edgewise/removeEdge': removeEdge,
  'edgewise/renameVertex': renameVertex,
};

export function registerPictureEdits(context: ServerContext): void {
  for (const [method, change] of Object.entries(REQUESTS)) {
    context.connection.onRequest(method, ({ uri, version, from, to, offset }: PictureEditParams): PictureEditResult => {
      const document = editable(context, uri);
      if (!document) return { refusal: 'Only an open .digraph file can be edited from its picture.' };
      if (document.version !== version)
        return { refusal: 'The text has changed since this picture was drawn. Try again.' };
      const outcome = change(document.live, from, to, offset ?? undefined);
      return 'edits' in outcome ? { edits: toTextEdits(document, outcome.edits), warning: outcome.warning } : outcome;
    });
  }
}
